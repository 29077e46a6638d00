"""Models, from arrays and from files."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable
from functools import cached_property
from typing import TYPE_CHECKING, Any

from cleave import _native
from cleave._files import FilePath, Reader, ReadingStoppedError, file_name, with_warnings
from cleave._native import InputError
from cleave._run import Run

if TYPE_CHECKING:
    from numpy.typing import ArrayLike


class Model:
    """A mixed-integer linear program. It cannot be changed, and it can be pickled.

        minimise or maximise   c @ x + constant
        subject to             row_lower <= matrix @ x <= row_upper,   lower <= x <= upper

    `matrix` is a NumPy array, a SciPy sparse array or a list of lists. A single value stands for a whole vector. The
    names default to x0, x1, ... and r0, r1, ... A bound or side of 1e20 or more is infinite.
    """

    def __init__(
        self,
        c: ArrayLike,
        matrix: Any = None,
        *,
        row_lower: ArrayLike = -math.inf,
        row_upper: ArrayLike = math.inf,
        lower: ArrayLike = 0,
        upper: ArrayLike = math.inf,
        integer: ArrayLike = False,
        maximize: bool = False,
        constant: float = 0,
        variable_names: Iterable[str] | None = None,
        row_names: Iterable[str] | None = None,
    ) -> None:
        from cleave import _arrays  # here, so that the `cleave` command starts without NumPy

        variables = _arrays.to_variables(c, lower, upper, integer)
        rows = [] if matrix is None else _arrays.to_rows(matrix, row_lower, row_upper, len(variables))
        names = _names(variable_names, "variable", "x", len(variables)), _names(row_names, "row", "r", len(rows))
        self._native = _native.Model(("", bool(maximize), float(constant), variables, rows, *names))

    @classmethod
    def _wrap(cls, native: _native.Model) -> Model:
        model = cls.__new__(cls)
        model._native = native
        return model

    @cached_property
    def variable_names(self) -> tuple[str, ...]:
        return tuple(self._native.variable_names)

    @cached_property
    def row_names(self) -> tuple[str, ...]:
        return tuple(self._native.row_names)

    def write(self, path: FilePath) -> None:
        """Writes an LP or MPS file, as the extension says, and gzips it if the name ends in .gz."""
        with_warnings(_native.write_model, file_name(path), self._native)

    def __repr__(self) -> str:
        return f"<cleave.Model of {len(self.variable_names)} variables and {len(self.row_names)} rows>"


def read_model(path: FilePath) -> Model:
    """Reads an LP or MPS file, plain or gzipped."""
    run = Run()  # so that Ctrl-C does not wait for the end of a large file
    reader = Reader(_native.Options(), run)
    try:
        native = reader.read(reader.limits.read_model, path)
    except ReadingStoppedError:
        raise run.error or MemoryError(f"{file_name(path)} does not fit into this machine's memory") from None
    if run.error is not None:
        raise run.error
    return Model._wrap(native)


def _names(given: Iterable[str] | None, kind: str, prefix: str, count: int) -> list[str]:
    if given is None:
        return [f"{prefix}{index}" for index in range(count)]
    names = [str(name) for name in given]
    if len(names) != count:
        raise InputError(f"there are {len(names)} names for {count} {kind}s")
    if len(set(names)) < count:
        raise InputError(f"two {kind}s are named '{Counter(names).most_common(1)[0][0]}'")
    return names
