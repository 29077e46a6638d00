"""Solves one model with one peer, on one thread and to gap 0, and writes the result as JSON. compare.py calls this."""

import argparse
import importlib
import json
import time
from dataclasses import asdict, dataclass
from pathlib import Path
from types import ModuleType
from typing import Any

MODULES = {"highs": "highspy", "scip": "pyscipopt", "gcg": "pygcgopt"}
# The peers' words for how a run ended, where Cleave's differ.
STATUSES = {
    "timelimit": "time_limit",
    "memlimit": "memory_limit",
    "inforunbd": "no_optimum",
    "unboundedorinfeasible": "no_optimum",
}


@dataclass
class Answer:
    status: str
    objective: float | None
    bound: float | None
    nodes: int


def finite(value: float) -> float | None:
    return value if abs(value) < 1e20 else None


def solve_with_highs(highspy: ModuleType, model: str, time_limit: float) -> Answer:
    highs = highspy.Highs()
    options = {"output_flag": False, "threads": 1, "mip_rel_gap": 0.0, "mip_abs_gap": 0.0, "time_limit": time_limit}
    for name, value in options.items():
        highs.setOptionValue(name, value)
    if highs.readModel(model) == highspy.HighsStatus.kError:
        raise SystemExit("HiGHS cannot read the model")
    highs.run()
    info = highs.getInfo()
    status = highs.getModelStatus().name.removeprefix("k").lower()
    objective = (
        info.objective_function_value if info.primal_solution_status == highspy.kSolutionStatusFeasible else None
    )
    if info.mip_node_count < 0:  # a pure LP
        return Answer(status, objective, objective if status == "optimal" else None, 0)
    return Answer(status, objective, finite(info.mip_dual_bound), info.mip_node_count)


def solve_with_scip(solver: Any, files: list[str], settings: dict[str, float]) -> Answer:
    """Also serves GCG, whose interface is SCIP's."""
    solver.hideOutput()
    for file in files:
        solver.readProblem(file)
    for name, value in settings.items():
        solver.setParam(name, value)
    solver.optimize()
    objective = finite(solver.getPrimalbound()) if solver.getNSols() > 0 else None
    return Answer(solver.getStatus(), objective, finite(solver.getDualbound()), solver.getNNodes())


def solve(peer: str, module: ModuleType, files: list[str], time_limit: float) -> Answer:
    if peer == "highs":
        return solve_with_highs(module, files[0], time_limit)
    settings = {"limits/time": time_limit, "limits/gap": 0}
    if peer == "scip":
        return solve_with_scip(module.Model(), files[:1], settings)
    # By default GCG aggregates only small blocks.
    settings |= {f"detection/aggregation/limitn{kind}perblock": 2**31 - 1 for kind in ("conss", "vars")}
    return solve_with_scip(module.Model(), files, settings)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("peer", choices=MODULES)
    parser.add_argument("model")
    parser.add_argument("--dec")
    parser.add_argument("--time-limit", type=float, required=True)
    parser.add_argument("--json", type=Path, required=True)
    arguments = parser.parse_args()
    module = importlib.import_module(MODULES[arguments.peer])
    start = time.perf_counter()
    files = [file for file in (arguments.model, arguments.dec) if file]
    answer = solve(arguments.peer, module, files, arguments.time_limit)
    seconds = time.perf_counter() - start
    answer.status = STATUSES.get(answer.status, answer.status)
    arguments.json.write_text(json.dumps({**asdict(answer), "seconds": seconds}))


if __name__ == "__main__":
    main()
