"""The statistics of the thesis's chapter 5."""

import math
from collections.abc import Iterable, Mapping, Sequence

NODE_SHIFT = 100
TIME_SHIFT = 10
GAP_SHIFT = 1
CUT_SHIFT = 1
LEVELS = ("easy", "middle", "hard")
SMALLEST_TEST_SET = 5


def tolerance(a: float, b: float) -> float:
    """Two objective values that are closer than this count as equal."""
    return 1e-6 * max(abs(a), abs(b), 1)


def shifted_geometric_mean(values: Iterable[float | None], shift: float) -> float | None:
    """Of the values that are known."""
    logarithms = [math.log1p(value / shift) for value in values if value is not None]
    return shift * math.expm1(math.fsum(logarithms) / len(logarithms)) if logarithms else None


def gap_closed(start: float | None, bound: float | None, optimum: float | None) -> float | None:
    """How much of the way from `start` to `optimum` the bound has come. Without a gap there is no such share."""
    if start is None or bound is None or optimum is None or abs(optimum - start) <= tolerance(optimum, start):
        return None
    return min(1.0, max(0.0, (bound - start) / (optimum - start)))


def performance_ratios(costs: Mapping[str, Sequence[float]]) -> dict[str, list[float]]:
    """Each setting's costs over the best setting's, sorted: a performance profile. Unsolved is infinite."""
    best = [min(column) for column in zip(*costs.values(), strict=True)]
    return {
        setting: sorted(cost / least if cost < math.inf else cost for cost, least in zip(row, best, strict=True))
        for setting, row in costs.items()
    }


def merge_levels(sizes: Mapping[str, int]) -> list[list[str]]:
    """Joins neighbouring levels of difficulty until each test set is large enough, or there is only one."""
    merged: list[list[str]] = []
    pending: list[str] = []
    for level in LEVELS:
        if sizes.get(level):
            pending.append(level)
        if sum(sizes[name] for name in pending) >= SMALLEST_TEST_SET:
            merged.append(pending)
            pending = []
    if merged:
        merged[-1] += pending
    return merged or ([pending] if pending else [])
