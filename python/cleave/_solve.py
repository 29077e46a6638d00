"""`cleave.solve`"""

import os
import sys
import threading
import warnings
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from functools import partial
from importlib.util import find_spec

from cleave import _arguments, _native
from cleave._files import FilePath, Reader, ReadingStoppedError, file_name, with_warnings
from cleave._model import Model
from cleave._pricing import Pricer, run_pricer
from cleave._result import Interrupted, Progress, Result, copy_fields, to_result
from cleave._run import Run


def solve(
    model: Model | FilePath,
    decomposition: FilePath | _arguments.Blocks | None = None,
    *,
    time_limit: float | None = None,
    node_limit: int | None = None,
    memory_limit: float | None = None,
    gap: float = 0,
    root_only: bool = False,
    threads: int = 0,
    seed: int = 0,
    method: str = "auto",
    presolve: bool | str = True,
    cuts: str | Sequence[str] = "auto",
    basis_objective: str | float = "auto",
    strengthen: str | Sequence[str] = "none",
    settings: Mapping[str, object] | None = None,
    start: FilePath | _arguments.Start | None = None,
    checkpoint: FilePath | None = None,
    resume: FilePath | None = None,
    solution: FilePath | None = None,
    json: FilePath | None = None,
    report: FilePath | None = None,
    quiet: bool = True,
    on_progress: Callable[[Progress], bool | None] | None = None,
    on_message: Callable[[str], object] | None = None,
    on_solution: Callable[[float, dict[str, float]], object] | None = None,
    interrupt: threading.Event | None = None,
    pricers: Mapping[int, Pricer] | None = None,
    cluster: object = None,
) -> Result:
    """Solves a model, or the LP or MPS file at a path. Other Python threads run meanwhile.

    The keywords are the options of `cleave solve`, and `settings` stands for its `--set`. These differ or are new:

    decomposition: a file, or for each block the names or indices of its rows. Without it, Cleave looks for blocks.
    start: a file, values by name (the rest are 0), or one value a variable.
    quiet: False prints the progress log.
    on_progress: called at each better solution and about once a second. If it returns True, the solve stops.
    on_message: called with each line of commentary.
    on_solution: called with each better solution's objective and its values by name.
    interrupt: the solve stops soon after this event is set.
    pricers: functions of your own that price blocks, by the block's index in `decomposition`.
    cluster: a Dask client, cluster or scheduler's address, whose workers then search the tree.

    Callbacks run on the solver's threads. An exception in one stops the solve, and is raised here. Bad input raises
    `InputError`. Ctrl-C raises `Interrupted`, a KeyboardInterrupt that holds the result, after writing the files.
    """
    options = _native.Options()
    options.time_limit = _arguments.number("time_limit", time_limit)
    if node_limit is not None:
        options.node_limit = _arguments.whole_number("node_limit", node_limit, bits=63)
    options.memory_limit = _arguments.number("memory_limit", memory_limit)
    options.gap = _arguments.number("gap", gap or 0)
    options.root_only = _arguments.switch("root_only", root_only)
    options.threads = _arguments.whole_number("threads", threads, bits=31)
    options.seed = _arguments.whole_number("seed", seed, bits=64)
    options.method = _arguments.method(method)
    options.presolve = _arguments.switch("presolve", presolve)
    options.cuts = _arguments.word(cuts)
    options.basis_objective = _arguments.word(basis_objective)
    options.strengthen = _arguments.word(strengthen)
    options.settings = _arguments.settings(settings or {})
    options.checkpoint = file_name(checkpoint)
    options.resume = file_name(resume)

    outputs = file_name(solution), file_name(json), file_name(report)
    files = _native.ResultFiles(*outputs)
    inputs = (
        file_name(given) if isinstance(given, str | os.PathLike) else "" for given in (model, decomposition, start)
    )
    files.check(options, *inputs)

    run = Run(interrupt)
    reader = Reader(options, run)
    limits = reader.limits
    try:
        if not isinstance(model, Model):
            model = Model._wrap(reader.read(limits.read_model, model))
        blocks = _arguments.decomposition(decomposition, model, reader)
        options.start = _arguments.start(start, model, reader)
    except ReadingStoppedError:
        model = model if isinstance(model, Model) else Model._wrap(_native.Model(("", False, 0, [], [], [], [])))
        native = limits.stopped_result(model._native)
    else:
        refresher = _native.SolutionRefresher(model._native, file_name(solution))
        reporter = _Reporter(run, model, quiet, on_progress, on_message, on_solution)
        reporter.connect(options, refresher if solution else None)
        options.pricers = _native_pricers(pricers or {}, model, run)
        with closing(refresher), _native_solver(cluster, options, run) as native_solve:
            options.time_limit = limits.remaining()
            native = run.execute(partial(native_solve, model._native, blocks, options))
        native.seconds = limits.elapsed()

    if "-" in outputs:
        sys.stdout.flush()
    with_warnings(files.write, model._native, native)
    if run.error is not None and not isinstance(run.error, KeyboardInterrupt):
        raise run.error
    if native.checkpoint_error:
        raise _native.InputError(native.checkpoint_error)
    if not quiet:
        print("\n" + _native.summary(native), end="", flush=True)
    result = to_result(native, model)
    if run.error is not None:
        raise Interrupted(result)
    return result


def _native_pricers(pricers: Mapping[int, Pricer], model: Model, run: Run) -> list[_native.CustomPricer]:
    return [
        _native.CustomPricer(
            _arguments.whole_number("pricers", block, bits=31), run.guard(partial(run_pricer, pricer, model))
        )
        for block, pricer in pricers.items()
    ]


@contextmanager
def _native_solver(cluster: object, options: _native.Options, run: Run) -> Iterator[Callable[..., _native.Result]]:
    if cluster is None:
        yield _native.solve
        return
    if options.pricers:
        raise _native.InputError("custom pricers cannot run on a cluster")
    if find_spec("distributed") is None:
        raise ImportError("solving on a cluster needs Dask: pip install 'cleave-mip[dask]'")
    from cleave import _cluster

    with _cluster.connect(cluster, run) as connected:
        yield partial(_native.solve_on_cluster, connected)


class _Reporter:
    """Passes the solver's news on to the log and to the caller's callbacks."""

    def __init__(
        self,
        run: Run,
        model: Model,
        quiet: bool,
        on_progress: Callable[[Progress], bool | None] | None,
        on_message: Callable[[str], object] | None,
        on_solution: Callable[[float, dict[str, float]], object] | None,
    ) -> None:
        self._run = run
        self._model = model
        self._quiet = quiet
        self._on_progress = on_progress
        self._on_message = on_message
        self._on_solution = on_solution
        self._table = _native.ProgressLog()

    def connect(self, options: _native.Options, refresher: _native.SolutionRefresher | None) -> None:
        if self._on_progress or not self._quiet:
            options.on_progress = self._run.guard(self._progress)
        options.on_message = self._run.guard(self._message)
        if self._on_solution or refresher:
            options.on_solution = self._run.guard(partial(self._solution, refresher))

    def _log(self, text: str) -> None:
        if not self._quiet:
            print(text, end="", flush=True)

    def _progress(self, progress: _native.Progress) -> None:
        self._log(self._table.row(progress))
        if self._on_progress and self._on_progress(copy_fields(Progress, progress)):
            self._run.stop.set()

    def _message(self, text: str) -> None:
        if warning := _native.as_warning(text):
            warnings.warn(warning, stacklevel=1)
        else:
            self._log(self._table.message(text))
        if self._on_message:
            self._on_message(text)

    def _solution(self, refresher: _native.SolutionRefresher | None, objective: float, x: list[float]) -> None:
        if refresher:
            refresher.post(objective, x)
        if self._on_solution:
            self._on_solution(objective, dict(zip(self._model.variable_names, x, strict=True)))
