"""Cleave as a solver for Pyomo. Importing this module makes `SolverFactory("cleave")` work."""

import math
import os
from typing import Any

from pyomo.common.collections import Bunch
from pyomo.core import SymbolMap, maximize, minimize
from pyomo.opt import (
    OptSolver,
    Solution,
    SolutionStatus,
    SolverFactory,
    SolverResults,
    SolverStatus,
    TerminationCondition,
)

from cleave import _native
from cleave._plugin import solve_to_the_end
from cleave._pyomo_model import Translation
from cleave._result import Result

__all__ = ["CleaveSolver"]

# Pyomo's other solvers, too, call a solution within the requested gap optimal.
_STATUSES = {
    "optimal": (SolverStatus.ok, TerminationCondition.optimal),
    "gap_limit": (SolverStatus.ok, TerminationCondition.optimal),
    "infeasible": (SolverStatus.warning, TerminationCondition.infeasible),
    "unbounded": (SolverStatus.warning, TerminationCondition.unbounded),
    "time_limit": (SolverStatus.aborted, TerminationCondition.maxTimeLimit),
    "node_limit": (SolverStatus.aborted, TerminationCondition.maxEvaluations),
    "memory_limit": (SolverStatus.aborted, TerminationCondition.resourceInterrupt),
    "numerical_trouble": (SolverStatus.warning, TerminationCondition.other),
    "interrupted": (SolverStatus.aborted, TerminationCondition.userInterrupt),
}
# These concern the files through which Pyomo talks to other solvers.
_IGNORED = ("keepfiles", "symbolic_solver_labels", "report_timing")


class CleaveSolver(OptSolver):  # type: ignore[misc]
    """Its `options` are the keywords of `cleave.solve`. After a solve, `result` holds the `cleave.Result`."""

    def __init__(self, **keywords: Any) -> None:
        super().__init__(type="cleave", **keywords)
        self._capabilities = Bunch(linear=True, integer=True)
        self.result: Result | None = None

    def available(self, exception_flag: bool = True) -> bool:
        return True

    def warm_start_capable(self) -> bool:
        return True

    def version(self) -> tuple[int, ...]:
        return tuple(map(int, _native.VERSION.split(".")))

    def solve(
        self,
        model: Any,
        *,
        tee: bool = False,
        timelimit: float | None = None,
        warmstart: bool = False,
        load_solutions: bool = True,
        options: dict[str, Any] | None = None,
        **keywords: Any,
    ) -> SolverResults:
        """Takes Pyomo's usual arguments, and any keyword of `cleave.solve`.

        `decomposition` has an entry for each block: a Pyomo block, a constraint, a slice, or a list of these. An
        indexed `Block` or `Constraint` in its place gives one block for each index.
        """
        keywords = {"quiet": not tee, **self.options, **(options or {}), **keywords}
        keywords = {name: value for name, value in keywords.items() if name not in _IGNORED}
        if timelimit is not None:
            keywords["time_limit"] = timelimit
        translation = Translation(model)
        if warmstart:
            keywords["start"] = [variable.value or 0 for variable in translation.variables]
        if not isinstance(keywords.get("decomposition"), str | os.PathLike | None):
            keywords["decomposition"] = translation.blocks(keywords["decomposition"])
        self.result, interruption = solve_to_the_end(translation.model, keywords)

        results = _to_results(self.result, model.name, translation.maximizes)
        if self.result.objective is not None:
            _add_solution(results, self.result, translation)
            if load_solutions:
                model.solutions.load_from(results)
                results.solution.clear()
        if interruption:
            raise interruption
        return results


def _to_results(result: Result, name: str, maximizes: bool) -> SolverResults:
    results = SolverResults()
    results.solver.name = "cleave"
    results.solver.status, results.solver.termination_condition = _STATUSES[result.status]
    results.solver.termination_message = result.status
    results.solver.wallclock_time = result.seconds
    results.solver.statistics.branch_and_bound.number_of_bounded_subproblems = result.nodes
    problem = results.problem
    problem.name = name
    problem.sense = maximize if maximizes else minimize
    lower, upper = (result.objective, result.bound) if maximizes else (result.bound, result.objective)
    problem.lower_bound = -math.inf if lower is None else lower
    problem.upper_bound = math.inf if upper is None else upper
    problem.number_of_constraints = result.model.rows
    problem.number_of_variables = result.model.columns
    problem.number_of_integer_variables = result.model.integers
    problem.number_of_nonzeros = result.model.nonzeros
    return results


def _add_solution(results: SolverResults, result: Result, translation: Translation) -> None:
    """In the form that `model.solutions.load_from` takes."""
    solution = Solution()
    optimal = results.solver.termination_condition == TerminationCondition.optimal
    solution.status = SolutionStatus.optimal if optimal else SolutionStatus.stoppedByLimit
    solution.gap = result.gap
    results._smap = SymbolMap()
    for variable, name, value in zip(translation.variables, translation.model.variable_names, result.x, strict=True):
        results._smap.addSymbol(variable, name)
        solution.variable[name] = {"Value": value}
    results.solution.insert(solution)


SolverFactory.register("cleave", doc="Cleave, a branch-price-and-cut solver")(CleaveSolver)
