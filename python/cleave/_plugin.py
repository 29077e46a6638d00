"""What the solvers for PuLP and Pyomo share."""

import math
from typing import Any

from cleave._model import Model
from cleave._result import Interrupted, Result
from cleave._solve import solve


def limits(lower: float | None, upper: float | None) -> tuple[float, float]:
    """Both tools write an absent bound as None."""
    return -math.inf if lower is None else float(lower), math.inf if upper is None else float(upper)


def solve_to_the_end(model: Model, keywords: dict[str, Any]) -> tuple[Result, Interrupted | None]:
    """Holds Ctrl-C's exception back, so that the caller can load the best solution before raising it."""
    try:
        return solve(model, **keywords), None
    except Interrupted as interruption:
        return interruption.result, interruption
