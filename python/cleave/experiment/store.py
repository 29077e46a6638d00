"""The output folder: a file that marks it as ours, a file for each finished run, and the reports."""

import contextlib
import dataclasses
import fcntl
import hashlib
import json
import os
import shutil
from collections.abc import Iterator
from pathlib import Path

from .errors import InputError
from .instances import DRAFT_PREFIX, Instance
from .plan import Plan
from .runs import Key, Run

FORMAT = 1
_MARK = "experiment.json"
_KIND = "cleave experiment"
_DRAFT = DRAFT_PREFIX + "file"
# Folders of format 1 can hold crashes with this message for runs that never started.
_NO_RESULT = "each worker that tried this run was lost"


def write_whole(path: Path, text: str) -> None:
    """A kill or a full disk leaves the old file or the new one, never a part. The folder's lock guards the draft."""
    draft = path.with_name(_DRAFT)
    draft.unlink(missing_ok=True)
    with draft.open("x", encoding="utf-8", newline="") as file:
        file.write(text)
        file.flush()
        os.fsync(file.fileno())
    draft.replace(path)


def _check_mark(folder: Path) -> None:
    try:
        mark = json.loads((folder / _MARK).read_bytes())
    except (FileNotFoundError, ValueError):
        mark = None
    if not isinstance(mark, dict) or mark.get("kind") != _KIND:
        raise InputError(f"{folder}: holds files that are not an experiment's; choose a new or empty folder")
    if mark.get("format") != FORMAT:
        raise InputError(f"{folder / _MARK}: has format {mark.get('format')}, but this Cleave reads format {FORMAT}")


def _remove_drafts(folder: Path) -> None:
    """Those that a killed experiment has left."""
    for draft in list(folder.rglob(DRAFT_PREFIX + "*")):
        if draft.is_dir():
            shutil.rmtree(draft, ignore_errors=True)
        else:
            draft.unlink(missing_ok=True)


@contextlib.contextmanager
def claim(folder: Path) -> Iterator[None]:
    """Makes a new or empty folder ours, or checks that it is, and keeps other experiments out meanwhile."""
    if folder.exists() and not folder.is_dir():
        raise InputError(f"{folder}: is not a folder")
    folder.mkdir(parents=True, exist_ok=True)
    if all(path.name == _DRAFT for path in folder.iterdir()):
        write_whole(folder / _MARK, json.dumps({"kind": _KIND, "format": FORMAT}) + "\n")
    _check_mark(folder)
    with (folder / _MARK).open("r+") as mark:
        try:
            fcntl.flock(mark, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            raise InputError(f"{folder}: another experiment is running in it") from None
        (folder / "runs").mkdir(exist_ok=True)
        _remove_drafts(folder)
        yield


def path_of(folder: Path, key: Key) -> Path:
    """Names are the user's, so they may be too long for a file's name, or differ only in case."""
    return folder / "runs" / f"{hashlib.sha256(json.dumps(key).encode()).hexdigest()[:20]}.json"


def save_run(folder: Path, run: Run) -> None:
    record = dataclasses.asdict(run) | {"key": run.key._asdict()}
    write_whole(path_of(folder, run.key), json.dumps(record) + "\n")


def _read_run(path: Path) -> Run:
    try:
        record = json.loads(path.read_bytes())
        return Run(**record | {"key": Key(**record["key"])})
    except (ValueError, TypeError, KeyError):
        raise InputError(f"{path}: is not a run's result; delete it, and the run is repeated") from None


def load_runs(folder: Path, plan: Plan, instances: list[Instance]) -> dict[Key, Run]:
    """The runs of the plan's instances and settings. Refuses those for which a name meant something else."""
    by_name = {instance.name: instance for instance in instances}
    runs = {}
    for path in sorted((folder / "runs").glob("*.json")):
        run = _read_run(path)
        instance, setting = by_name.get(run.key.instance), run.key.setting
        if instance is None or setting not in plan.settings or run.message == _NO_RESULT:
            continue
        if run.model_digest != instance.digest:
            raise InputError(
                f"{instance.files[0]}: the model or its decomposition has changed since the runs in {folder}; "
                "rename it, or choose a new folder"
            )
        if run.arguments != (now := plan.arguments(setting)):
            old = " ".join(word for word in run.arguments if word not in now) or "nothing"
            new = " ".join(word for word in now if word not in run.arguments) or "nothing"
            raise InputError(
                f"{plan.path}: setting '{setting}' has changed since the runs in {folder}, from {old} to {new}; "
                "rename it, or choose a new folder"
            )
        runs[run.key] = run
    return runs
