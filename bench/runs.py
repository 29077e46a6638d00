"""Finds the models in a folder, and runs one solver on one of them in a process of its own."""

import gzip
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import threading
import time
from dataclasses import dataclass
from pathlib import Path

MODEL_SUFFIX = re.compile(r"\.(lp|mps)(\.gz)?$")
# The statuses that settle a model. "no_optimum" is a peer's "infeasible or unbounded".
SOLVED = ("optimal", "infeasible", "unbounded", "no_optimum")


@dataclass(frozen=True)
class Model:
    name: str  # its path within the folder, without the suffix
    file: Path
    dec: Path | None

    @property
    def group(self) -> str:
        return self.name.rpartition("/")[0] or "."


@dataclass(frozen=True)
class Solver:
    name: str
    command: tuple[str, ...]  # takes MODEL --dec FILE --time-limit S --json FILE
    is_cleave: bool


@dataclass(frozen=True)
class Run:
    model: str
    solver: str
    status: str
    seconds: float
    peak_mb: float
    objective: float | None = None
    bound: float | None = None
    nodes: int | None = None
    dw_bound: float | None = None
    cut_bound: float | None = None


def find_models(folder: Path) -> list[Model]:
    models = []
    for file in sorted(folder.rglob("*")):
        if file.is_file() and MODEL_SUFFIX.search(file.name):
            name = MODEL_SUFFIX.sub("", file.relative_to(folder).as_posix())
            dec = folder / f"{name}.dec"
            models.append(Model(name, file, dec if dec.exists() else None))
    return models


def unpacked(file: Path, scratch: Path) -> Path:
    """Not every peer reads gzip, and all solvers should read the same file."""
    if file.suffix != ".gz":
        return file
    with gzip.open(file) as source, (scratch / file.stem).open("wb") as target:
        shutil.copyfileobj(source, target)
    return scratch / file.stem


def execute(command: list[str], log: Path, patience: float) -> tuple[int, float, float]:
    """Returns the exit code, the wall-clock seconds and the peak memory in MB. Kills it after `patience` seconds."""
    with log.open("w") as output:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=output, stderr=output, env={**os.environ, "OMP_NUM_THREADS": "1"})
    watchdog = threading.Timer(patience, process.kill)
    watchdog.start()
    _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    watchdog.cancel()
    process.returncode = os.waitstatus_to_exitcode(status)
    return process.returncode, seconds, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def run_solver(solver: Solver, model: Model, time_limit: float) -> Run:
    with tempfile.TemporaryDirectory() as scratch:
        answer, log = Path(scratch, "answer.json"), Path(scratch, "log")
        command = [*solver.command, str(unpacked(model.file, Path(scratch)))]
        command += ["--time-limit", str(time_limit), "--json", str(answer)]
        command += ["--dec", str(model.dec)] if model.dec else []
        code, seconds, peak_mb = execute(command, log, patience=1.5 * time_limit + 10)
        if code != 0 or not answer.exists():
            last_words = log.read_text(errors="replace").strip().rpartition("\n")[2]
            print(f"{solver.name} on {model.name} ended with code {code}: {last_words}", file=sys.stderr)
            return Run(model.name, solver.name, "failed", seconds, peak_mb)
        result = json.loads(answer.read_text())
    root = result.get("root", {})
    return Run(
        model.name,
        solver.name,
        result["status"],
        # A peer is not charged for the start of Python.
        seconds if solver.is_cleave else result["seconds"],
        peak_mb,
        result["objective"],
        result["bound"],
        result["nodes"],
        root.get("dw_bound"),
        root.get("cut_bound"),
    )
