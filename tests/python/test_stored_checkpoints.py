"""Checkpoints that earlier releases wrote. Each format keeps its files here for ever; never write them again."""

from pathlib import Path

import pytest

import cleave

STORED = Path(__file__).parent / "stored"


# The first has rank-1 and clique cuts and fixings; the second has identical blocks and no solution yet.
@pytest.mark.parametrize(
    ("name", "objective", "bound", "open_nodes", "optimum"),
    [("assignment", 738, 732, 4, 734), ("cutting-stock", None, 15, 7, 15)],
)
def test_format_1_opens_whole(name, objective, bound, open_nodes, optimum):
    model, saved = STORED / f"{name}.lp.gz", STORED / f"{name}.format-1.gz"
    kept = cleave.solve(model, resume=saved, time_limit=0)
    assert (kept.objective, kept.bound) == (objective, bound)
    log = []
    result = cleave.solve(model, resume=saved, threads=1, on_message=log.append)
    assert f"Resuming with {open_nodes} open nodes" in log
    assert (result.status, result.objective) == ("optimal", optimum)
