"""What a solve reports, as plain Python data. Values are in the model's own sense and include its constant."""

from __future__ import annotations

import html
from dataclasses import dataclass, field, fields
from typing import Any, ClassVar, TypeVar

from cleave import _native
from cleave._model import Model

T = TypeVar("T")


@dataclass(frozen=True)
class Progress:
    """A snapshot of a running solve."""

    seconds: float
    nodes: int
    open_nodes: int
    objective: float | None  # of the best solution
    bound: float | None  # proven
    gap: float | None
    columns: int  # generated so far
    cuts: int  # added so far
    new_solution: bool


@dataclass(frozen=True)
class ModelSize:
    rows: int
    columns: int
    integers: int
    nonzeros: int


@dataclass(frozen=True)
class DecompositionSize:
    blocks: int
    distinct_blocks: int  # identical blocks count once
    master_rows: int
    linking_variables: int


@dataclass(frozen=True)
class RootResult:
    """A bound that the root did not reach is None."""

    lp_bound: float | None
    dw_bound: float | None  # the Dantzig-Wolfe bound before any cut
    cut_bound: float | None  # the master's bound after the root's cuts
    seconds: float
    cuts: dict[str, int]  # how many each family added
    cut_shares: dict[str, float]  # each family's share of the way from `dw_bound` to `cut_bound`


@dataclass(frozen=True)
class PricerStatistics:
    """What one pricer has done, summed over all blocks and threads."""

    calls: int
    declines: int  # the calls that it left to a slower pricer
    seconds: float
    work: int  # counted operations, of roughly a nanosecond each


@dataclass(frozen=True)
class Pattern:
    """What a block's variables are in the solution. Identical blocks that do the same share one pattern."""

    count: int
    values: dict[str, float]  # the non-zeros, under the names that they have in the first of `blocks`
    blocks: list[int]  # those that take this pattern, as indices into `Result.blocks`


@dataclass(frozen=True)
class Result:
    """The fields of the result file, and the solution. Without a solution, `values`, `x` and `patterns` are empty."""

    format: ClassVar[int] = 1
    # optimal, infeasible, unbounded, time_limit, node_limit, gap_limit, memory_limit, numerical_trouble or interrupted
    status: str
    objective: float | None
    bound: float | None  # proven, whatever the status
    gap: float | None
    nodes: int
    seconds: float
    method: str  # price or compact
    model: ModelSize = field(repr=False)
    decomposition: DecompositionSize | None = field(repr=False)
    root: RootResult = field(repr=False)
    values: dict[str, float] = field(repr=False)  # every variable, by name
    x: list[float] = field(repr=False)  # the same in the model's order
    blocks: list[list[str]] = field(repr=False)  # the names of each block's rows
    patterns: list[Pattern] = field(repr=False)
    history: list[Progress] = field(repr=False)
    timing: dict[str, float] = field(repr=False)  # seconds by activity, summed over the threads
    pricers: dict[str, PricerStatistics] = field(default_factory=dict, repr=False)  # by name

    def _repr_html_(self) -> str | None:
        """In a notebook, the report. A frame keeps its styles and the notebook's apart."""
        if "_source" not in vars(self):
            return None
        page = html.escape(_native.html_report(*vars(self)["_source"]))
        style = "width: 100%; height: 44em; border: 0; resize: vertical"
        return f'<iframe title="Cleave report" sandbox="" style="{style}" srcdoc="{page}"></iframe>'

    def __getstate__(self) -> dict[str, Any]:
        """A pickled result leaves the model behind, and with it the report."""
        return {name: value for name, value in vars(self).items() if name != "_source"}

    def __setstate__(self, state: dict[str, Any]) -> None:
        """A result that an earlier version pickled has no `pricers`."""
        vars(self).update({"pricers": {}, **state})


class Interrupted(KeyboardInterrupt):
    """Ctrl-C stopped a solve. `result` holds the best solution and the bound that it had reached."""

    def __init__(self, result: Result) -> None:
        super().__init__(result)
        self.result = result


def copy_fields(kind: type[T], native: object, **converted: Any) -> T:
    """Makes a dataclass of the fields that a native object has under the same names."""
    names = [entry.name for entry in fields(kind) if entry.name not in converted]  # type: ignore[arg-type]
    return kind(**{name: getattr(native, name) for name in names}, **converted)


def to_result(native: _native.Result, model: Model) -> Result:
    x = native.values
    result = copy_fields(
        Result,
        native,
        method=native.method.name,
        model=copy_fields(ModelSize, native.model),
        decomposition=None if native.decomposition is None else copy_fields(DecompositionSize, native.decomposition),
        root=copy_fields(RootResult, native.root),
        values=dict(zip(model.variable_names, x, strict=True)) if x else {},
        x=x,
        blocks=[[model.row_names[row] for row in rows] for rows in native.blocks.blocks],
        patterns=[pattern for group in native.groups for pattern in _patterns(group, model)],
        history=[copy_fields(Progress, snapshot) for snapshot in native.history],
        pricers={name: copy_fields(PricerStatistics, use) for name, use in native.pricers.items()},
    )
    vars(result)["_source"] = model._native, native  # no field, so that `asdict` and `==` pass over it
    return result


def _patterns(group: _native.BlockGroup, model: Model) -> list[Pattern]:
    variables_of = dict(zip(group.blocks, group.variables, strict=True))
    patterns = []
    for pattern in group.patterns:
        blocks = pattern.blocks
        values = {model.variable_names[variables_of[blocks[0]][position]]: value for position, value in pattern.values}
        patterns.append(Pattern(len(blocks), values, blocks))
    return patterns
