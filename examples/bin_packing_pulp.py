"""Bin packing in PuLP. Cleave finds the blocks by itself, and proves the optimum."""

import pulp

from cleave.pulp import CLEAVE

sizes, bins = [20 + i * i * 37 % 83 for i in range(120)], range(60)
problem = pulp.LpProblem("packing")
put = problem.add_variable_matrix("put", (bins, range(120)), cat="Binary")
used = problem.add_variable_matrix("used", bins, cat="Binary")
problem += pulp.lpSum(used)
for i in range(120):
    problem += pulp.lpSum(put[b][i] for b in bins) == 1
for b in bins:
    problem += pulp.lpDot(sizes, put[b]) <= 150 * used[b]
problem.solve(CLEAVE())
print(pulp.LpSolution[problem.sol_status], "with", pulp.value(problem.objective), "bins")
