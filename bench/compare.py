"""Runs Cleave beside its peers on a folder of models, checks that the answers agree, and compares the times.

Exits with 1 if answers disagree or a run of Cleave fails.
"""

import argparse
import csv
import re
import shlex
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import astuple, fields
from pathlib import Path
from statistics import fmean, geometric_mean

from peer import MODULES
from runs import SOLVED, Model, Run, Solver, find_models, run_solver

BENCH = Path(__file__).resolve().parent
CELL_WIDTH = 30


def named(text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not name or not equals:
        raise argparse.ArgumentTypeError(f"'{text}' is not NAME=VALUE")
    return name, value


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("folder", type=Path, help="holds NAME.lp or NAME.mps, perhaps gzipped, and NAME.dec; sub-folders are classes")
    add("--solvers", default="cleave,highs,scip,gcg", metavar="LIST", help="default: %(default)s")
    add("--only", type=re.compile, default="", metavar="REGEX", help="only the models whose CLASS/NAME matches")
    add("--time-limit", type=float, default=60.0, metavar="S", help="for each run (default: %(default)s)")
    add("--jobs", type=int, default=1, metavar="N", help="how many runs go side by side (default: %(default)s)")
    add("--cleave", default=str(BENCH.parent / "build" / "cleave"), metavar="FILE", help="default: build/cleave")
    add("--config", type=named, action="append", default=[], metavar="NAME=OPTIONS", help="a way to run Cleave")
    add("--python", type=named, action="append", default=[], metavar="PEER=FILE", help="the Python that has a peer")
    add("--optima", type=Path, metavar="FILE", help="lines of CLASS/NAME and the best known value")
    add("--root", action="store_true", help="only Cleave's root: print the share of the Dantzig-Wolfe gap closed")
    add("--shift", type=float, default=1.0, metavar="S", help="of the geometric means (default: %(default)s)")
    add("--tolerance", type=float, default=1e-6, metavar="REL", help="between answers (default: %(default)s)")
    add("--csv", type=Path, metavar="FILE", help="write a line for each run")
    arguments = parser.parse_args()
    arguments.solvers = arguments.solvers.split(",")
    if unknown := {*arguments.solvers, *dict(arguments.python)} - {"cleave", *MODULES}:
        parser.error(f"unknown solver {', '.join(sorted(unknown))}")
    if arguments.root and not arguments.optima:
        parser.error("--root needs --optima")
    if not (arguments.jobs > 0 and 0 < arguments.time_limit < 1e9 and arguments.shift >= 0):
        parser.error("--jobs and --time-limit must be positive and finite, and --shift at least 0")
    return arguments


def cleave_solvers(arguments: argparse.Namespace) -> list[Solver]:
    if not shutil.which(arguments.cleave):
        sys.exit(f"{arguments.cleave} is no program: run make, or give --cleave")
    solvers = []
    for name, text in arguments.config or [("cleave", "")]:
        options = shlex.split(text)
        options += [] if "--threads" in text else ["--threads", "1"]
        options += ["--root-only"] if arguments.root else []
        solvers.append(Solver(name, (arguments.cleave, "solve", "--quiet", *options), is_cleave=True))
    return solvers


def installed_peers(arguments: argparse.Namespace) -> list[Solver]:
    solvers = []
    for name in filter(MODULES.__contains__, arguments.solvers):
        python = dict(arguments.python).get(name, sys.executable)
        probe = [python, "-c", f"import {MODULES[name]}"]
        if shutil.which(python) and subprocess.run(probe, capture_output=True, check=False).returncode == 0:
            solvers.append(Solver(name, (python, str(BENCH / "peer.py"), name), is_cleave=False))
        else:
            print(f"Skipping {name}: {python} cannot import {MODULES[name]}", file=sys.stderr)
    return solvers


def read_optima(file: Path) -> dict[str, float]:
    """The first line may be a heading."""
    optima = {}
    for number, line in enumerate(file.read_text().splitlines(), start=1):
        try:
            name, value = line.replace(",", " ").split()
            optima[name] = float(value)
        except ValueError:
            if number > 1 and line.strip():
                sys.exit(f"{file}:{number}: expected a model's name and a number")
    return optima


def disagreement(runs: list[Run], known: float | None, tolerance: float) -> str:
    """Why the runs on one model cannot all be right; empty if they can."""
    statuses = {run.status for run in runs}
    values = [value for value in (known, *(run.objective for run in runs)) if value is not None]
    bounded = [run for run in runs if run.status not in ("infeasible", "unbounded", "no_optimum")]
    bounds = [bound for run in bounded for bound in (run.bound, run.dw_bound, run.cut_bound) if bound is not None]
    if "infeasible" in statuses and (values or "unbounded" in statuses):
        return "called infeasible, but it has a solution"
    if ("unbounded" in statuses and bounds) or {"no_optimum", "optimal"} <= statuses:
        return "said to have no optimum, but it has a bound"
    if not values or not bounds:
        return ""
    # Whatever the objective's sense, all bounds lie on one side of all solutions.
    slack = tolerance * max(1.0, min(map(abs, values)))
    if max(bounds) <= min(values) + slack or min(bounds) >= max(values) - slack:
        return ""
    return f"the values {sorted(set(values))} contradict the bounds {sorted(set(bounds))}"


def gap_closed(run: Run, optimum: float | None, tolerance: float) -> float | None:
    """None if there is no gap to close, or if the root did not reach the Dantzig-Wolfe bound."""
    if optimum is None or run.dw_bound is None or abs(optimum - run.dw_bound) <= tolerance * max(1.0, abs(optimum)):
        return None
    return 0.0 if run.cut_bound is None else max(0.0, (run.cut_bound - run.dw_bound) / (optimum - run.dw_bound))


class Table:
    """A column for each solver; a line for each model, then for each class."""

    def __init__(self, arguments: argparse.Namespace, models: list[Model], optima: dict[str, float]) -> None:
        self.arguments = arguments
        self.optima = optima
        self.label_width = max(5, *(len(model.name) for model in models))

    def line(self, label: str, cells: list[str]) -> None:
        print(label.ljust(self.label_width) + "".join(cell.rjust(CELL_WIDTH) for cell in cells), flush=True)

    def share(self, run: Run) -> float | None:
        return gap_closed(run, self.optima.get(run.model), self.arguments.tolerance)

    def cell(self, run: Run) -> str:
        outcome = run.status
        if self.arguments.root and run.status != "failed":
            share = self.share(run)
            outcome = "-" if share is None else f"{share:.1%}"
        return f"{outcome} {run.seconds:7.2f}s {run.peak_mb:4.0f}MB"

    def summary(self, runs: list[Run]) -> str:
        if self.arguments.root:
            shares = [share for share in map(self.share, runs) if share is not None]
            return f"{fmean(shares):.1%} of {len(shares)} gaps" if shares else "-"
        limit, shift = self.arguments.time_limit, self.arguments.shift
        times = [min(run.seconds, limit) if run.status in SOLVED else limit for run in runs]
        mean = geometric_mean(seconds + shift for seconds in times) - shift
        solved = sum(run.status in SOLVED for run in runs)
        return f"{solved}/{len(runs)} {mean:7.2f}s {max(run.peak_mb for run in runs):4.0f}MB"

    def print_summaries(self, results: dict[Model, list[Run]]) -> None:
        if self.arguments.root:
            print("\nMean share of the Dantzig-Wolfe gap closed")
        else:
            print(f"\nSolved, geometric mean of the times shifted by {self.arguments.shift:g}s, and peak memory")
        groups: dict[str, list[list[Run]]] = {}
        for model, runs in results.items():
            groups.setdefault(model.group, []).append(runs)
        for group, lines in [*groups.items(), ("all", list(results.values()))]:
            self.line(group, [self.summary(list(column)) for column in zip(*lines, strict=True)])


def write_csv(file: Path, results: dict[Model, list[Run]]) -> None:
    with file.open("w", newline="") as output:
        writer = csv.writer(output)
        writer.writerow(field.name for field in fields(Run))
        writer.writerows(astuple(run) for runs in results.values() for run in runs)


def main() -> None:
    arguments = parse_arguments()
    models = [model for model in find_models(arguments.folder) if arguments.only.search(model.name)]
    if not models:
        sys.exit(f"no model in {arguments.folder} matches")
    optima = read_optima(arguments.optima) if arguments.optima else {}
    solvers = cleave_solvers(arguments) if "cleave" in arguments.solvers else []
    solvers += [] if arguments.root else installed_peers(arguments)
    if not solvers:
        sys.exit("there is no solver to run")

    table = Table(arguments, models, optima)
    table.line("model", [solver.name for solver in solvers])
    results: dict[Model, list[Run]] = {}
    problems = []
    pool = ThreadPoolExecutor(arguments.jobs)
    try:
        jobs = [
            [pool.submit(run_solver, solver, model, arguments.time_limit) for solver in solvers] for model in models
        ]
        for model, line in zip(models, jobs, strict=True):
            runs = results[model] = [job.result() for job in line]
            table.line(model.name, [table.cell(run) for run in runs])
            if reason := disagreement(runs, optima.get(model.name), arguments.tolerance):
                problems.append(f"{model.name}: {reason}")
            for solver, run in zip(solvers, runs, strict=True):
                if solver.is_cleave and run.status == "failed":
                    problems.append(f"{model.name}: {solver.name} failed")
    finally:
        pool.shutdown(cancel_futures=True)  # so that Ctrl-C starts no further run
    table.print_summaries(results)
    if arguments.csv:
        write_csv(arguments.csv, results)
    if problems:
        sys.exit("\n".join(problems))


if __name__ == "__main__":
    try:
        main()
    except OSError as error:
        sys.exit(str(error))
