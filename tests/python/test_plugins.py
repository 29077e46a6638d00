"""The solvers for PuLP and Pyomo, with the real packages."""

from typing import Any

import pulp
import pyomo.environ as pyo
import pytest
from models import BINS, CAPACITY, FEWEST_BINS, SIZES, market_split_weights
from pyomo.opt import SolverStatus, TerminationCondition

import cleave
import cleave.pyomo
from cleave.pulp import CLEAVE

ITEMS = range(len(SIZES))


def pulp_packing() -> tuple[pulp.LpProblem, list[pulp.LpConstraint]]:
    problem = pulp.LpProblem("packing")
    put = problem.add_variable_matrix("put", (range(BINS), ITEMS), cat="Binary")
    used = problem.add_variable_matrix("used", range(BINS), cat="Binary")
    problem += pulp.lpSum(used)
    for i in ITEMS:
        problem += pulp.lpSum(row[i] for row in put) == 1
    fits = [pulp.lpDot(SIZES, put[b]) <= CAPACITY * used[b] for b in range(BINS)]
    for b, constraint in enumerate(fits):
        problem += constraint, f"fits_{b}" if b % 2 else None
    return problem, fits


def pulp_endless() -> pulp.LpProblem:
    problem = pulp.LpProblem("split", pulp.LpMaximize)
    x = problem.add_variable_matrix("x", range(50), cat="Binary")
    problem += pulp.lpSum(pulp.lpDot(row, x) for row in market_split_weights())
    for row in market_split_weights():
        problem += pulp.lpDot(row, x) <= sum(row) // 2
    return problem


def test_pulp_takes_blocks_as_constraints_or_names() -> None:
    problem, fits = pulp_packing()
    solver = CLEAVE(msg=False, decomposition=[fits[:2], fits[2], ["fits_3"], fits[4:]], method="price")
    assert problem.solve(solver) == pulp.LpStatusOptimal
    assert problem.sol_status == pulp.LpSolutionOptimal
    assert problem.valid(1e-6) and pulp.value(problem.objective) == FEWEST_BINS
    assert sorted(map(len, solver.result.blocks)) == [1, 1, 2, 2]
    with pytest.raises(cleave.InputError, match="not part of the problem"):
        problem.solve(solver, decomposition=[problem.variables()[0] <= 1])


def test_pulp_s_sense_constant_and_relaxation() -> None:
    problem = pulp.LpProblem("small", pulp.LpMaximize)
    x, y = problem.add_variable("x", cat="Integer"), problem.add_variable("y", upBound=-1)
    row = 2 * x - y <= 8
    problem += 3 * x + y + 10
    problem += row
    problem.solve(pulp.getSolver("CLEAVE", msg=False))
    assert (x.value(), y.value(), row.slack, problem.solver.result.objective) == (3, -1, 1, 18)
    problem.solve(CLEAVE(mip=False, msg=False))
    assert x.value() == 3.5


def test_pulp_s_statuses() -> None:
    problem = pulp.LpProblem("small")
    x = problem.add_variable("x", cat="Integer")
    problem += x <= 3
    assert problem.solve(CLEAVE(msg=False)) == pulp.LpStatusOptimal  # without an objective
    problem += x
    assert problem.solve(CLEAVE(msg=False)) == pulp.LpStatusUnbounded
    problem += 2 * x == 1
    assert problem.solve(CLEAVE(msg=False)) == pulp.LpStatusInfeasible
    assert x.value() is None


def test_pulp_s_limits_and_warm_start() -> None:
    problem = pulp_endless()
    problem += pulp.lpSum(problem.variables()) >= 1  # or the point 0 would be a solution at once
    assert problem.solve(CLEAVE(msg=False, timeLimit=0)) == pulp.LpStatusNotSolved
    problem.solve(CLEAVE(msg=False, maxNodes=5, threads=1))
    assert (problem.sol_status, problem.solver.result.status) == (pulp.LpSolutionIntegerFeasible, "node_limit")
    reached = pulp.value(problem.objective)
    problem.solve(CLEAVE(msg=False, timeLimit=0, warmStart=True))
    assert pulp.value(problem.objective) == reached > 0
    problem.solve(CLEAVE(msg=False, gapRel=0.5))
    assert (problem.sol_status, problem.solver.result.status) == (pulp.LpSolutionOptimal, "gap_limit")


def test_pulp_keeps_the_solution_at_ctrl_c() -> None:
    def press(progress: cleave.Progress) -> None:
        if progress.new_solution:
            raise KeyboardInterrupt

    problem = pulp_endless()
    with pytest.raises(KeyboardInterrupt):
        problem.solve(CLEAVE(msg=False, on_progress=press))
    assert problem.sol_status == pulp.LpSolutionIntegerFeasible and problem.valid(1e-6)


def pyomo_packing() -> pyo.ConcreteModel:
    m = pyo.ConcreteModel()
    m.bin = pyo.Block(range(BINS))
    for b in m.bin.values():
        b.put = pyo.Var(ITEMS, domain=pyo.Binary)
        b.used = pyo.Var(domain=pyo.Binary)
        b.fits = pyo.Constraint(expr=sum(SIZES[i] * b.put[i] for i in ITEMS) <= CAPACITY * b.used)
    m.once = pyo.Constraint(ITEMS, rule=lambda m, i: sum(m.bin[:].put[i]) == 1)
    m.link = pyo.Constraint(range(BINS), ITEMS, rule=lambda m, b, i: m.bin[b].put[i] <= m.bin[b].used)
    m.count = pyo.Objective(expr=sum(m.bin[:].used))
    return m


@pytest.mark.parametrize(
    ("blocks", "rows"),
    [
        (lambda m: m.bin, 1),
        (lambda m: m.bin[:].fits, 1),
        (lambda m: [[f"bin[{b}].fits"] for b in m.bin], 1),
        (lambda m: [[m.bin[b], m.link[b, :]] for b in m.bin], 1 + len(SIZES)),
    ],
)
def test_pyomo_takes_blocks_in_each_form(blocks: Any, rows: int) -> None:
    m = pyomo_packing()
    solver = pyo.SolverFactory("cleave")
    results = solver.solve(m, decomposition=blocks(m), method="price")
    assert pyo.check_optimal_termination(results)
    assert pyo.value(m.count) == results.problem.lower_bound == results.problem.upper_bound == FEWEST_BINS
    assert [len(block) for block in solver.result.blocks] == [rows] * BINS


def test_pyomo_s_fixed_variables_parameters_and_ranges() -> None:
    m = pyo.ConcreteModel()
    m.x, m.y, m.unused = pyo.Var(domain=pyo.Integers), pyo.Var(), pyo.Var()
    m.y.fix(2)
    m.p = pyo.Param(initialize=10, mutable=True)
    m.range = pyo.Constraint(expr=(1, m.y * m.x + 3, m.p))
    m.off = pyo.Constraint(expr=m.x <= 0)
    m.off.deactivate()
    m.gain = pyo.Objective(expr=m.x + m.y, sense=pyo.maximize)
    with pyo.SolverFactory("cleave") as solver:
        assert solver.available() and solver.warm_start_capable()
        results = solver.solve(m, load_solutions=False)
        assert (m.x.value, results.problem.lower_bound) == (None, 5)
        m.solutions.load_from(results)
        assert (m.x.value, m.unused.value) == (3, None)
        m.range.deactivate()
        assert solver.solve(m).solver.termination_condition == TerminationCondition.unbounded
        m.never = pyo.Constraint(expr=m.y <= 1)
        assert solver.solve(m).solver.termination_condition == TerminationCondition.infeasible


def test_pyomo_s_limits_and_warm_start() -> None:
    m = pyo.ConcreteModel()
    m.x = pyo.Var(range(50), domain=pyo.Binary)
    sums = [(sum(w * m.x[j] for j, w in enumerate(row)), sum(row) // 2) for row in market_split_weights()]
    m.half = pyo.Constraint(range(len(sums)), rule=lambda m, i: sums[i][0] <= sums[i][1])
    m.total = pyo.Objective(expr=sum(total for total, _ in sums), sense=pyo.maximize)
    solver = pyo.SolverFactory("cleave", options={"threads": 1})
    solver.options["node_limit"] = 5
    results = solver.solve(m)
    assert results.solver.status == SolverStatus.aborted
    assert results.solver.termination_condition == TerminationCondition.maxEvaluations
    reached = pyo.value(m.total)
    assert 0 < reached == results.problem.lower_bound < results.problem.upper_bound
    results = solver.solve(m, timelimit=0, warmstart=True)
    assert results.solver.termination_condition == TerminationCondition.maxTimeLimit
    assert results.problem.lower_bound == reached


@pytest.mark.parametrize(
    ("component", "message"),
    [
        (lambda m: pyo.Constraint(expr=m.bin[0].used * m.bin[1].used <= 0), "constraint 'extra' is not linear"),
        (lambda m: pyo.SOSConstraint(var=m.bin[0].put, sos=1), "SOSConstraint"),
        (lambda m: pyo.Objective(expr=m.bin[0].used), "2 active objectives"),
    ],
)
def test_pyomo_refuses_what_it_cannot_state(component: Any, message: str) -> None:
    m = pyomo_packing()
    m.extra = component(m)
    with pytest.raises(cleave.InputError, match=message):
        pyo.SolverFactory("cleave").solve(m)
