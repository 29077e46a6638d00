"""What the runs of one instance say about its optimum, and whether they can all be right."""

from collections.abc import Sequence

from .measures import tolerance
from .runs import Run

# When minimising, the first figure of a pair is never below the second.
_ORDERED = (
    ("objective", "bound"),
    ("objective", "root.lp_bound"),
    ("root.dw_bound", "root.lp_bound"),
    ("root.cut_bound", "root.lp_bound"),
)


def _senses(runs: Sequence[Run]) -> tuple[int, ...]:
    """1 to minimise and -1 to maximise. The result file does not say which, so both stay if its figures do not tell."""
    votes = 0
    for run in runs:
        for pair in _ORDERED:
            high, low = map(run.number, pair)
            if high is not None and low is not None and abs(high - low) > tolerance(high, low):
                votes += 1 if high > low else -1
    return (1,) if votes > 0 else (-1,) if votes < 0 else (1, -1)


def _figures(runs: Sequence[Run], name: str) -> list[tuple[float, Run]]:
    return [(value, run) for run in runs if (value := run.number(name)) is not None]


def _label(run: Run) -> str:
    return f"{run.key.setting} (seed {run.key.seed}{', root only' if run.key.stage == 'root' else ''})"


def best_objective(runs: Sequence[Run]) -> float | None:
    """The optimum if a run proved it, and otherwise the best solution's value."""
    sense = _senses(runs)[0]
    return min((value for value, _ in _figures(runs, "objective")), key=lambda value: sense * value, default=None)


def _crossing(runs: Sequence[Run], sense: int) -> str | None:
    solutions, bounds = _figures(runs, "objective"), _figures(runs, "bound")
    if not solutions or not bounds:
        return None
    value, finder = min(solutions, key=lambda figure: sense * figure[0])
    bound, prover = max(bounds, key=lambda figure: sense * figure[0])
    if sense * (bound - value) <= tolerance(bound, value):
        return None
    claim = "optimum" if prover.status == "optimal" else "bound"
    return f"{_label(prover)} claims the {claim} {bound:.12g}, but {_label(finder)} has a solution of {value:.12g}"


def find_conflict(runs: Sequence[Run]) -> str | None:
    """Two runs that contradict each other, in words."""
    for status, figure, evidence in (("infeasible", "objective", "a solution"), ("unbounded", "bound", "a bound")):
        for claim in (run for run in runs if run.status == status):
            for other in (run for run in runs if run.status != status):
                if other.solved:
                    return f"{_label(claim)} says {status}, but {_label(other)} says {other.status}"
                if other.number(figure) is not None:
                    return f"{_label(claim)} says {status}, but {_label(other)} has {evidence}"
    crossings = [_crossing(runs, sense) for sense in _senses(runs)]
    return crossings[0] if all(crossings) else None
