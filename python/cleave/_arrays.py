"""From NumPy's and SciPy's arrays to the lists of a native model."""

from __future__ import annotations

from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from cleave import _native
from cleave._native import InputError


def to_variables(c: ArrayLike, lower: ArrayLike, upper: ArrayLike, integer: ArrayLike) -> list[_native._Variable]:
    costs = _numbers(c, "c")
    if costs.ndim != 1:
        raise InputError(f"c must be a vector, but has the shape {costs.shape}")
    kinds = _vector(integer, "integer", len(costs))
    if not set(kinds) <= {0, 1}:
        raise InputError("each variable must be continuous (0) or integer (1)")
    bounds = _vector(lower, "lower", len(costs)), _vector(upper, "upper", len(costs))
    return list(zip(*bounds, costs.tolist(), map(bool, kinds), strict=True))


def to_rows(matrix: Any, lower: ArrayLike, upper: ArrayLike, columns: int) -> list[_native._Row]:
    is_sparse = hasattr(matrix, "tocsr")
    matrix = matrix.tocsr() if is_sparse else _numbers(matrix, "the matrix")
    if matrix.ndim != 2 or matrix.shape[1] != columns:
        raise InputError(f"the matrix must have {columns} columns, but has the shape {matrix.shape}")
    count = matrix.shape[0]
    if is_sparse:
        starts, indices, values = matrix.indptr, matrix.indices, _numbers(matrix.data, "the matrix")
    else:
        rows, indices = np.nonzero(matrix)
        starts, values = np.searchsorted(rows, np.arange(count + 1)), matrix[rows, indices]
    sides = zip(_vector(lower, "row_lower", count), _vector(upper, "row_upper", count), strict=True)
    return [
        (indices[first:last].tolist(), values[first:last].tolist(), *side)
        for (first, last), side in zip(pairwise(starts.tolist()), sides, strict=True)
    ]


def _numbers(values: ArrayLike, name: str) -> NDArray[np.float64]:
    try:
        if np.iscomplexobj(values):
            raise TypeError("they are complex")
        return np.asarray(values, dtype=np.float64)
    except (TypeError, ValueError) as error:
        raise InputError(f"{name} must be an array of real numbers: {error}") from None


def _vector(values: ArrayLike, name: str, count: int) -> list[float]:
    array = _numbers(values, name)
    if array.shape not in ((), (1,), (count,)):
        raise InputError(f"{name} must have one entry or {count}, but has the shape {array.shape}")
    vector: list[float] = np.broadcast_to(array, count).tolist()
    return vector
