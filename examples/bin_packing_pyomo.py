"""Bin packing in Pyomo. Cleave finds the blocks by itself, and proves the optimum."""

import pyomo.environ as pyo

import cleave.pyomo  # noqa: F401

sizes = [20 + i * i * 37 % 83 for i in range(120)]
items, bins = range(120), range(60)
m = pyo.ConcreteModel()
m.put = pyo.Var(bins, items, domain=pyo.Binary)
m.used = pyo.Var(bins, domain=pyo.Binary)
m.count = pyo.Objective(expr=sum(m.used[b] for b in bins))
m.once = pyo.Constraint(items, rule=lambda m, i: sum(m.put[b, i] for b in bins) == 1)
m.fits = pyo.Constraint(bins, rule=lambda m, b: sum(sizes[i] * m.put[b, i] for i in items) <= 150 * m.used[b])
results = pyo.SolverFactory("cleave").solve(m)
print(results.solver.termination_condition, "with", pyo.value(m.count), "bins")
