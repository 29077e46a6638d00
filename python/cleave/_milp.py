"""`cleave.milp`, a stand-in for `scipy.optimize.milp`."""

from __future__ import annotations

import math
import warnings
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from cleave._model import Model
from cleave._native import InputError
from cleave._solve import solve

if TYPE_CHECKING:
    from numpy.typing import ArrayLike

# SciPy counts a solution within the requested gap as optimal.
STATUSES = {
    "optimal": (0, "An optimal solution was found."),
    "gap_limit": (0, "A solution within the requested gap was found."),
    "time_limit": (1, "The time limit was reached."),
    "node_limit": (1, "The node limit was reached."),
    "infeasible": (2, "The problem is infeasible."),
    "unbounded": (3, "The problem is unbounded."),
    "memory_limit": (4, "The memory limit was reached."),
    "numerical_trouble": (4, "Numerical trouble kept the search from a proof."),
    "interrupted": (4, "The solve was interrupted."),
}
OPTIONS = {"time_limit": "time_limit", "node_limit": "node_limit", "mip_rel_gap": "gap", "presolve": "presolve"}


def milp(
    c: ArrayLike,
    *,
    integrality: ArrayLike | None = None,
    bounds: Any = None,
    constraints: Any = None,
    options: Mapping[str, Any] | None = None,
    **keywords: Any,
) -> Any:
    """Takes the arguments of `scipy.optimize.milp`, and returns an `OptimizeResult` as it does. It needs SciPy.

    Further keywords go to `solve`; `decomposition` counts the rows through all of `constraints`. The answer's field
    `cleave` holds the whole `Result`. Semi-continuous and semi-integer variables are not supported.
    """
    import numpy as np  # here, so that the `cleave` command starts without them
    from scipy import optimize, sparse

    if not isinstance(bounds, optimize.Bounds):
        bounds = optimize.Bounds(*((0, math.inf) if bounds is None else bounds))
    parts = _linear_constraints(constraints, optimize.LinearConstraint)
    model = Model(
        np.atleast_1d(c),
        sparse.vstack([sparse.csr_array(part.A) for part in parts]) if parts else None,
        row_lower=[side for part in parts for side in part.lb],
        row_upper=[side for part in parts for side in part.ub],
        lower=bounds.lb,
        upper=bounds.ub,
        integer=False if integrality is None else integrality,
    )
    result = solve(model, **{**_keywords(options or {}), **keywords})
    status, message = STATUSES[result.status]
    solved = result.objective is not None
    return optimize.OptimizeResult(
        status=status,
        success=status == 0,
        message=message,
        x=np.array(result.x) if solved else None,
        fun=result.objective,
        mip_node_count=result.nodes,
        mip_dual_bound=result.bound,
        mip_gap=result.gap,
        cleave=result,
    )


def _linear_constraints(given: Any, kind: type[Any]) -> list[Any]:
    """SciPy takes one constraint or a sequence of them, and a tuple (A, lb, ub) in place of any."""
    if given is None:
        return []
    if isinstance(given, kind):
        return [given]
    given = list(given)
    if len(given) == 3:
        try:
            return [kind(*given)]
        except (TypeError, ValueError):
            pass  # so these are three constraints
    try:
        return [part if isinstance(part, kind) else kind(*part) for part in given]
    except TypeError as error:
        raise InputError("constraints: expected a LinearConstraint, a tuple (A, lb, ub), or a list of them") from error


def _keywords(options: Mapping[str, Any]) -> dict[str, Any]:
    if unknown := options.keys() - {"disp", *OPTIONS}:
        warnings.warn(f"these options are unknown, and are ignored: {sorted(unknown)}", RuntimeWarning, stacklevel=3)
    keywords = {keyword: options[name] for name, keyword in OPTIONS.items() if options.get(name) is not None}
    return {"quiet": not options.get("disp"), **keywords}
