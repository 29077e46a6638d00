"""One run on a worker: the solver as a process of its own, ended by force if it ignores its limits.

Dask ships this module's code with the tasks, so it must import nothing else of Cleave's.
"""

import contextlib
import fcntl
import hashlib
import json
import os
import shutil
import signal
import socket
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import psutil  # type: ignore[import-untyped, unused-ignore]

_POLL_SECONDS = 0.1
_MESSAGE_LENGTH = 500
_SCRATCH_PREFIX = "cleave-experiment-run-"


@dataclass(frozen=True)
class Job:
    solver: str
    arguments: list[str]
    kill_seconds: float
    kill_megabytes: float


def _megabytes(process: subprocess.Popen[bytes]) -> float:
    with contextlib.suppress(psutil.Error):
        return float(psutil.Process(process.pid).memory_info().rss) / 2**20
    return 0


def _outcome(code: int, errors: bytes, result_file: Path) -> dict[str, Any]:
    if code in (130, -signal.SIGINT, -signal.SIGTERM):
        return {"status": "interrupted"}
    if code == 0:
        with contextlib.suppress(OSError, ValueError, KeyError, TypeError):
            result = json.loads(result_file.read_bytes())
            return {"status": result["status"], "result": result}
    ending = f"signal {-code} ({signal.strsignal(-code)})" if code < 0 else f"exit code {code}"
    said = errors.decode(errors="replace").strip()[-_MESSAGE_LENGTH:]
    return {"status": "error" if code == 2 else "crash", "message": f"{ending}: {said or 'no result'}"}


def _watch(process: subprocess.Popen[bytes], job: Job, folder: Path, cancelled: Callable[[], bool]) -> dict[str, Any]:
    """Waits for the process to end, or says why it must."""
    deadline = time.monotonic() + job.kill_seconds
    while not cancelled():
        with contextlib.suppress(subprocess.TimeoutExpired):
            _, errors = process.communicate(timeout=_POLL_SECONDS)
            return _outcome(process.returncode, errors, folder / "result")
        if time.monotonic() > deadline:
            return {"status": "killed_time", "message": f"still running after {job.kill_seconds:g} s"}
        if _megabytes(process) > job.kill_megabytes:
            return {"status": "killed_memory", "message": f"held more than {job.kill_megabytes:g} MB"}
    return {"status": "interrupted"}


@contextlib.contextmanager
def _locked(folder: str | Path, mode: int) -> Iterator[None]:
    descriptor = os.open(folder, os.O_RDONLY | os.O_DIRECTORY | os.O_NOFOLLOW)
    try:
        fcntl.flock(descriptor, mode)
        yield
    finally:
        os.close(descriptor)


@contextlib.contextmanager
def _scratch_folder() -> Iterator[Path]:
    """A folder is locked before it gets a file. So one with files and no lock is a killed worker's, and is removed."""
    for other in Path(tempfile.gettempdir()).glob(_SCRATCH_PREFIX + "*"):
        with contextlib.suppress(OSError):
            if any(other.iterdir()):
                with _locked(other, fcntl.LOCK_EX | fcntl.LOCK_NB):
                    shutil.rmtree(other)
    with contextlib.ExitStack() as lock, tempfile.TemporaryDirectory(prefix=_SCRATCH_PREFIX) as scratch:
        with contextlib.suppress(OSError):  # where there are no locks, nothing is removed either
            lock.enter_context(_locked(scratch, fcntl.LOCK_SH))
        yield Path(scratch)


def execute(job: Job, files: dict[str, bytes], cancelled: Callable[[], bool]) -> dict[str, Any]:
    """Solves the first of the files, with the second as its decomposition. Returns fields of a `Run`."""
    host = socket.gethostname()
    solver = shutil.which(job.solver) or shutil.which("cleave")
    if solver is None:
        raise FileNotFoundError(f"{host} has neither {job.solver} nor 'cleave' on its PATH")
    with _scratch_folder() as folder:
        for name, content in files.items():
            (folder / name).write_bytes(content)
        model, *blocks = files
        command = [solver, "solve", f"./{model}", *(f"--dec=./{name}" for name in blocks), *job.arguments]
        start = time.monotonic()
        with subprocess.Popen(
            [*command, "--quiet", "--json=result"],
            cwd=folder,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.PIPE,
        ) as process:
            try:
                outcome = _watch(process, job, folder, cancelled)
            finally:
                process.kill()
        seconds = time.monotonic() - start
    build = hashlib.sha256(Path(solver).read_bytes()).hexdigest()[:12]
    return outcome | {"wall_seconds": seconds, "host": host, "build": build}
