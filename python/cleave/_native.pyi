"""The types of the extension module that python/bindings defines. include/cleave explains each field."""

from collections.abc import Callable, Sequence
from enum import Enum
from typing import TypeAlias

VERSION: str

_Variable: TypeAlias = tuple[float, float, float, bool]  # lower, upper, cost, integer
_Row: TypeAlias = tuple[list[int], list[float], float, float]  # indices, values, lower, upper
# The name, whether to maximise, the objective's constant, the variables, the rows, and the names of both.
_Model: TypeAlias = tuple[str, bool, float, list[_Variable], list[_Row], list[str], list[str]]
_Warn: TypeAlias = Callable[[str], object]

class InputError(ValueError):
    """A file, model, decomposition or option that Cleave cannot use."""

class Row:
    def data(self) -> _Row: ...

class Model:
    variable_names: list[str]
    row_names: list[str]
    def __init__(self, data: _Model, /) -> None: ...
    def __getstate__(self) -> _Model: ...

class Decomposition:
    blocks: list[list[int]]
    open_rows: list[int]
    def __init__(self, blocks: Sequence[Sequence[int]], open_rows: Sequence[int], /) -> None: ...

class RunLimits:
    def __init__(self, options: Options, /) -> None: ...
    def elapsed(self) -> float: ...
    def remaining(self) -> float: ...
    def read_model(self, path: str, warn: _Warn, /) -> Model | None: ...
    def read_decomposition(self, path: str, model: Model, warn: _Warn, /) -> Decomposition | None: ...
    def read_solution(self, path: str, model: Model, warn: _Warn, /) -> list[float] | None: ...
    def stopped_result(self, model: Model, /) -> Result: ...

def write_model(path: str, model: Model, warn: _Warn, /) -> None: ...

class Progress:
    seconds: float
    nodes: int
    open_nodes: int
    objective: float | None
    bound: float | None
    gap: float | None
    columns: int
    cuts: int
    new_solution: bool

class ProgressLog:
    def row(self, progress: Progress, /) -> str: ...
    def message(self, text: str, /) -> str: ...

class PricingProblem:
    variables: list[int]
    costs: list[float]
    lower: list[float]
    upper: list[float]
    rows: list[Row]
    cutoff: float

class PricingResult:
    def __init__(self, columns: Sequence[Sequence[float]], exact: bool, /) -> None: ...

class CustomPricer:
    def __init__(self, block: int, price: Callable[[PricingProblem], PricingResult | None], /) -> None: ...

class Method(Enum):
    auto = 0
    price = 1
    compact = 2

class Flag:
    def set(self) -> None: ...

class Options:
    time_limit: float
    node_limit: int
    gap: float
    root_only: bool
    threads: int
    seed: int
    method: Method
    presolve: bool
    cuts: str
    basis_objective: str
    strengthen: str
    settings: dict[str, str]
    start: list[float]
    on_progress: Callable[[Progress], None] | None
    on_message: Callable[[str], None] | None
    on_solution: Callable[[float, list[float]], None] | None
    memory_limit: float
    checkpoint: str
    resume: str
    pricers: list[CustomPricer]
    def stop_at(self, flag: Flag, /) -> None: ...

class ModelSize:
    rows: int
    columns: int
    integers: int
    nonzeros: int

class DecompositionSize:
    blocks: int
    distinct_blocks: int
    master_rows: int
    linking_variables: int

class RootResult:
    lp_bound: float | None
    dw_bound: float | None
    cut_bound: float | None
    seconds: float
    cuts: dict[str, int]
    cut_shares: dict[str, float]

class PricerStatistics:
    calls: int
    declines: int
    seconds: float
    work: int

class BlockPattern:
    values: list[tuple[int, float]]
    blocks: list[int]

class BlockGroup:
    blocks: list[int]
    variables: list[list[int]]
    patterns: list[BlockPattern]

class Result:
    status: str
    objective: float | None
    bound: float | None
    gap: float | None
    values: list[float]
    nodes: int
    seconds: float
    method: Method
    model: ModelSize
    decomposition: DecompositionSize | None
    root: RootResult
    blocks: Decomposition
    groups: list[BlockGroup]
    history: list[Progress]
    timing: dict[str, float]
    pricers: dict[str, PricerStatistics]
    checkpoint_error: str

class ResultFiles:
    def __init__(self, solution: str, json: str, report: str, /) -> None: ...
    def check(self, options: Options, model: str, decomposition: str, start: str, /) -> None: ...
    def write(self, model: Model, result: Result, warn: _Warn, /) -> None: ...

class SolutionRefresher:
    def __init__(self, model: Model, path: str, /) -> None: ...
    def post(self, objective: float, values: list[float], /) -> None: ...
    def close(self) -> None: ...

class SubtreeSolver:
    def __init__(self, job: bytes, /) -> None: ...
    def run(self, task: bytes, /) -> bytes: ...
    def stop(self) -> None: ...

def solve(model: Model, decomposition: Decomposition | None, options: Options, /) -> Result: ...
def solve_on_cluster(cluster: object, model: Model, blocks: Decomposition | None, options: Options, /) -> Result: ...
def as_warning(message: str, /) -> str | None: ...
def html_report(model: Model, result: Result, /) -> str: ...
def summary(result: Result, /) -> str: ...
