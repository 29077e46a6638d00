"""The short calls of the solver that prepare an experiment, on this machine."""

import importlib
import os
import shutil
import subprocess
import tempfile
from pathlib import Path

from .errors import InputError
from .plan import Plan

_TRIVIAL_MODEL = "Minimize\n obj: x\nSubject To\n row: x >= 1\nEnd\n"


def _packaged_solver() -> str:
    try:
        return str(importlib.import_module("cleave._program").native_command()[0])
    except ImportError:  # a checkout has no compiled extension
        return "cleave"


def find_solver(chosen: str | None) -> str:
    name = chosen or _packaged_solver()
    path = shutil.which(name)
    if path is None:
        raise InputError(f"{name}: no such program; name Cleave's with --solver")
    return os.path.abspath(path)


def call_solver(solver: str, arguments: list[str], place: str) -> None:
    """Passes the solver's complaint on, as one about `place`."""
    done = subprocess.run([solver, *arguments], capture_output=True, text=True, errors="replace", check=False)
    if done.returncode != 0:
        cause = done.stderr.strip().removeprefix("error: ")
        raise InputError(f"{place}: {cause or f'{solver} ended with code {done.returncode}'}")


def check_settings(solver: str, plan: Plan) -> None:
    """Only the solver knows which values it takes, so it tries each setting before anything long runs."""
    with tempfile.TemporaryDirectory(prefix="cleave-") as folder:
        model = Path(folder, "trivial.lp")
        model.write_text(_TRIVIAL_MODEL)
        for name in plan.settings:
            arguments = ["solve", str(model), "--quiet", f"--seed={max(plan.seeds)}", *plan.arguments(name)]
            call_solver(solver, arguments, f"{plan.path}: [settings.{name}]")
