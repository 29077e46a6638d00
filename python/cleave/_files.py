"""What all functions that read or write files share."""

import os
import warnings
from collections.abc import Callable
from typing import TypeAlias, TypeVar

from cleave import _native
from cleave._native import InputError
from cleave._run import Run

FilePath: TypeAlias = str | os.PathLike[str]
T = TypeVar("T")


def file_name(path: FilePath | None) -> str:
    """The path as the native functions take it, where an empty one means no file."""
    if path is None:
        return ""
    name = os.fsdecode(path)
    if not name or "\0" in name:
        raise InputError(f"{name!r} is not a file's name")
    return name


def with_warnings(function: Callable[..., T], *arguments: object) -> T:
    """Calls a native reader or writer, and turns its remarks into Python's warnings."""
    remarks: list[str] = []
    result = function(*arguments, remarks.append)
    for remark in remarks:
        warnings.warn(remark, stacklevel=3)
    return result


class ReadingStoppedError(Exception):
    """A limit or an interruption came before the end of a file."""


class Reader:
    """Reads files under the limits of `options`, and lets `run` stop it."""

    def __init__(self, options: _native.Options, run: Run) -> None:
        options.stop_at(run.stop)
        self.limits = _native.RunLimits(options)
        self._run = run

    def read(self, method: Callable[..., T | None], path: FilePath, *arguments: object) -> T:
        """`method` is one of those of `limits`."""
        content = with_warnings(lambda warn: self._run.execute(lambda: method(file_name(path), *arguments, warn)))
        if content is None:
            raise ReadingStoppedError
        return content
