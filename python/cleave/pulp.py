"""Cleave as a solver for PuLP: `problem.solve(cleave.pulp.CLEAVE())`."""

from collections.abc import Iterable
from typing import Any

import pulp

from cleave import _native
from cleave._model import Model
from cleave._native import InputError
from cleave._plugin import limits, solve_to_the_end
from cleave._result import Result

__all__ = ["CLEAVE"]

_KEYWORDS = {"gapRel": "gap", "maxNodes": "node_limit", "maxMemory": "memory_limit"}
# PuLP's other solvers, too, call a solution within the requested gap optimal.
_STATUSES = {
    "optimal": (pulp.LpStatusOptimal, pulp.LpSolutionOptimal),
    "gap_limit": (pulp.LpStatusOptimal, pulp.LpSolutionOptimal),
    "infeasible": (pulp.LpStatusInfeasible, pulp.LpSolutionInfeasible),
    "unbounded": (pulp.LpStatusUnbounded, pulp.LpSolutionUnbounded),
}
_STOPPED_WITH_SOLUTION = pulp.LpStatusOptimal, pulp.LpSolutionIntegerFeasible
_STOPPED_WITHOUT = pulp.LpStatusNotSolved, pulp.LpSolutionNoSolutionFound


class CLEAVE(pulp.LpSolver):  # type: ignore[misc]
    """Takes PuLP's `mip`, `msg`, `timeLimit`, `gapRel`, `maxNodes`, `maxMemory`, `threads` and `warmStart`, and any
    keyword of `cleave.solve`. `decomposition` lists each block's constraints, or their names.

    After a solve, `result` holds the `cleave.Result`.
    """

    name = "CLEAVE"

    def __init__(self, mip: bool = True, msg: bool = True, timeLimit: float | None = None, **keywords: Any) -> None:  # noqa: N803
        super().__init__(mip=mip, msg=msg, timeLimit=timeLimit, **keywords)
        self.result: Result | None = None

    def available(self) -> bool:
        return True

    def copy(self) -> "CLEAVE":
        return CLEAVE(self.mip, self.msg, self.timeLimit, **self.optionsDict)

    def actualSolve(self, lp: pulp.LpProblem, **keywords: Any) -> int:  # noqa: N802
        given = {_KEYWORDS.get(name, name): value for name, value in {**self.optionsDict, **keywords}.items()}
        keywords = {"time_limit": self.timeLimit, "quiet": not self.msg, **given}
        variables = lp.variables()
        if keywords.pop("warmStart", False):
            keywords["start"] = [variable.varValue or 0 for variable in variables]
        if isinstance(blocks := keywords.get("decomposition"), Iterable) and not isinstance(blocks, str):
            keywords["decomposition"] = _with_names(blocks, lp)
        self.result, interruption = solve_to_the_end(_to_model(lp, variables, self.mip), keywords)
        _load(self.result, lp, variables)
        if interruption:
            raise interruption
        return int(lp.status)


def _constraints(lp: pulp.LpProblem) -> dict[str, pulp.LpConstraint]:
    """By name. The public view of them was deprecated in PuLP 3.3, and what replaces it lacks the generated names."""
    return dict(lp._constraints if hasattr(lp, "_constraints") else lp.constraints)


def _to_model(lp: pulp.LpProblem, variables: list[pulp.LpVariable], mip: bool) -> Model:
    if lp.sos1 or lp.sos2:
        raise InputError("Cleave does not support SOS constraints")
    lp.checkDuplicateVars()
    objective = pulp.LpAffineExpression(lp.objective)
    columns = [
        (*limits(each.lowBound, each.upBound), float(objective.get(each, 0)), bool(mip) and each.cat == pulp.LpInteger)
        for each in variables
    ]
    names = [variable.name for variable in variables]
    index = {name: position for position, name in enumerate(names)}
    constraints = _constraints(lp)
    rows = [
        (
            [index[variable.name] for variable, _ in row.items()],
            list(map(float, row.values())),
            *limits(row.getLb(), row.getUb()),
        )
        for row in constraints.values()
    ]
    maximize = lp.sense == pulp.LpMaximize
    return Model._wrap(
        _native.Model((lp.name, maximize, float(objective.constant), columns, rows, names, list(constraints)))
    )


def _with_names(blocks: Iterable[Any], lp: pulp.LpProblem) -> list[list[Any]]:
    names = {id(constraint): name for name, constraint in _constraints(lp).items()}

    def rows(item: Any) -> list[Any]:
        if isinstance(item, pulp.LpConstraint):
            if id(item) not in names:
                raise InputError(f"a block lists the constraint {item}, which is not part of the problem")
            return [names[id(item)]]
        return (
            [row for part in item for row in rows(part)]
            if isinstance(item, Iterable) and not isinstance(item, str)
            else [item]
        )

    return [rows(block) for block in blocks]


def _load(result: Result, lp: pulp.LpProblem, variables: list[pulp.LpVariable]) -> None:
    solved = result.objective is not None
    for variable in variables:
        variable.varValue = result.values.get(variable.name)
    for constraint in _constraints(lp).values():
        constraint.slack = -constraint.value() if solved else None
    lp.assignStatus(*_STATUSES.get(result.status, _STOPPED_WITH_SOLUTION if solved else _STOPPED_WITHOUT))


# Lets pulp.getSolver("CLEAVE") and pulp.listSolvers() find it.
getattr(pulp.apis, "_all_solvers", []).append(CLEAVE)
