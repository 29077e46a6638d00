"""Checks the arguments of `solve`, and puts them in the native form. The messages follow the command line's."""

import math
import numbers
import os
from collections.abc import Iterable, Mapping
from typing import TypeAlias

from cleave import _native
from cleave._files import FilePath, Reader
from cleave._model import Model
from cleave._native import InputError

Blocks: TypeAlias = Iterable[Iterable[str | int]]
Start: TypeAlias = Mapping[str, float] | Iterable[float]


def number(name: str, value: float | None) -> float:
    """None stands for no limit."""
    if value is None:
        return math.inf
    if not isinstance(value, numbers.Real) or not value >= 0:
        raise InputError(f"{name}: expected a number from 0 up, such as 0.5, but found {value!r}")
    return float(value)


def whole_number(name: str, value: int, bits: int) -> int:
    if not isinstance(value, numbers.Real) or not 0 <= value < 2**bits or value != int(value):
        raise InputError(f"{name}: expected a whole number from 0 up, but found {value!r}")
    return int(value)


def switch(name: str, value: bool | str) -> bool:
    if value not in (True, False, "on", "off"):
        raise InputError(f"{name}: expected True, False, 'on' or 'off', but found {value!r}")
    return value in (True, "on")


def method(value: str) -> _native.Method:
    if value not in _native.Method.__members__:
        raise InputError(f"method: expected {'|'.join(_native.Method.__members__)}, but found {value!r}")
    return _native.Method[value]


def word(value: object) -> str:
    """A value as it would be typed on the command line."""
    if isinstance(value, bool):
        return "on" if value else "off"
    return ",".join(map(word, value)) if isinstance(value, list | tuple | set) else str(value)


def settings(given: Mapping[str, object]) -> dict[str, str]:
    if not isinstance(given, Mapping):
        raise InputError(f"settings: expected a dictionary, but found {given!r}")
    return {name: word(value) for name, value in given.items()}


def decomposition(given: FilePath | Blocks | None, model: Model, reader: Reader) -> _native.Decomposition | None:
    if given is None:
        return None
    if isinstance(given, str | os.PathLike):
        return reader.read(reader.limits.read_decomposition, given, model._native)
    indices: dict[str | int, int] = {name: index for index, name in enumerate(model.row_names)}
    indices.update((index, index) for index in range(len(model.row_names)))
    blocks = []
    for rows in given:
        if isinstance(rows, str) or not isinstance(rows, Iterable):
            raise InputError(f"decomposition: expected a list of rows for each block, but found {rows!r}")
        try:
            blocks.append(sorted(indices[row] for row in rows))
        except KeyError as error:
            raise InputError(f"a block lists row {error}, which does not exist") from None
    return _native.Decomposition(blocks, [])


def start(given: FilePath | Start | None, model: Model, reader: Reader) -> list[float]:
    if given is None:
        return []
    if isinstance(given, str | os.PathLike):
        return reader.read(reader.limits.read_solution, given, model._native)
    if not isinstance(given, Mapping):
        return [float(value) for value in given]
    if unknown := given.keys() - model.variable_names:
        raise InputError(f"the start names variable {min(map(repr, unknown))}, which does not exist")
    return [float(given.get(name, 0)) for name in model.variable_names]
