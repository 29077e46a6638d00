"""What all functions that read or write files share."""

import os
import warnings
from collections.abc import Callable
from typing import TypeAlias, TypeVar

from cleave._native import InputError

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


def with_warnings(function: Callable[..., T], path: FilePath, *arguments: object) -> T:
    """Calls a native reader or writer, and turns its remarks into Python's warnings."""
    remarks: list[str] = []
    result = function(file_name(path), *arguments, remarks.append)
    for remark in remarks:
        warnings.warn(remark, stacklevel=3)
    return result
