"""A pricing method of the caller's own, for a block that has a faster algorithm than Cleave can find in its rows."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from cleave import _native
from cleave._model import Model
from cleave._result import copy_fields


@dataclass(frozen=True)
class Row:
    """lower <= sum(value * x[position] for position, value in terms.items()) <= upper"""

    terms: dict[int, float]
    lower: float
    upper: float


@dataclass(frozen=True)
class PricingProblem:
    """Minimise `costs @ x` over the points x that satisfy the block's rows and the node's branching decisions.

    The first five lists have one entry for each of the block's variables.
    """

    variables: list[int]  # their indices in the model, rising
    names: list[str]
    costs: list[float]  # to be minimised, whatever the model's sense
    # The branching decisions: bounds within the model's, and further rows.
    lower: list[float]
    upper: list[float]
    rows: list[Row]
    cutoff: float  # only points worth less than this are of use


@dataclass(frozen=True)
class PricingResult:
    """Points of the block, each with one value for each of its variables.

    `exact` promises that no point that meets the decisions is worth less than both the cutoff and each of `columns`.
    Cleave's proof then rests on this promise. Without it, Cleave's own pricer runs whenever the columns do not help.
    """

    columns: Sequence[Sequence[float]]
    exact: bool = False


Pricer: TypeAlias = Callable[[PricingProblem], PricingResult | None]


def run_pricer(pricer: Pricer, model: Model, native: _native.PricingProblem) -> _native.PricingResult | None:
    names = [model.variable_names[index] for index in native.variables]
    rows = [
        Row(dict(zip(positions, values, strict=True)), lower, upper)
        for positions, values, lower, upper in (row.data() for row in native.rows)
    ]
    result = pricer(copy_fields(PricingProblem, native, names=names, rows=rows))
    if result is None:
        return None
    if not isinstance(result, PricingResult) or any(isinstance(column, dict) for column in result.columns):
        raise TypeError("a pricer must return None, or a cleave.PricingResult whose columns are lists of numbers")
    return _native.PricingResult([list(map(float, column)) for column in result.columns], bool(result.exact))
