"""Cleave solves block-structured mixed-integer programs by branch-price-and-cut.

`solve` takes a file or a `Model`, and `milp` the arguments of `scipy.optimize.milp`. The modules `cleave.pulp` and
`cleave.pyomo` hold the solvers for those modelling tools.
"""

from cleave import _native
from cleave._milp import milp
from cleave._model import Model, read_model
from cleave._native import InputError
from cleave._pricing import PricingProblem, PricingResult, Row
from cleave._result import Interrupted, Pattern, Progress, Result
from cleave._solve import solve

__all__ = [
    "InputError",
    "Interrupted",
    "Model",
    "Pattern",
    "PricingProblem",
    "PricingResult",
    "Progress",
    "Result",
    "Row",
    "milp",
    "read_model",
    "solve",
]
__version__ = _native.VERSION
