#include "branching/variable_branching.h"

#include <algorithm>
#include <cmath>

#include "model/tolerances.h"

namespace cleave {
namespace {

Decision restrict_variable(int variable, double lower, double upper, bool in_master) {
  if (!in_master) return {.bounds = {{variable, lower, upper}}};
  return {.master_rows = {std::make_shared<const MasterRow>(MasterRow{{{{variable, 1}}, lower, upper}})}};
}

}  // namespace

std::vector<Candidate> variable_candidates(const Subproblem& subproblem, const MasterSolution& solution,
                                           Enforcement enforcement, double tolerance) {
  const Reformulation& reformulation = subproblem.reformulation();
  const std::vector<Variable>& variables = reformulation.master.variables;
  const bool one_cost = std::ranges::count_if(variables, [](const Variable& v) { return v.cost != 0; }) == 1;
  std::vector<Candidate> candidates;
  for (int j = 0; j < count(variables); ++j) {
    const double value = solution.values[j];
    if (!variables[j].integer || fractionality(value) <= tolerance) continue;
    const bool is_sum = reformulation.multiplicity(j) > 1;
    if (is_sum ? one_cost && variables[j].cost != 0 : value < subproblem.lower()[j] || value > subproblem.upper()[j]) {
      continue;
    }
    // A master row holds only within the LP's tolerance, so it cannot remove a tiny fraction.
    const bool in_master =
        is_sum || (enforcement == Enforcement::kMaster && !is_integral(value) && reformulation.class_of[j] != kNoClass);
    if (in_master && is_integral(value)) continue;
    const double below = std::floor(value);
    candidates.push_back(
        {mix(0, j),
         value - below,
         {restrict_variable(j, -kInfinity, below, in_master), restrict_variable(j, below + 1, kInfinity, in_master)}});
  }
  return candidates;
}

}  // namespace cleave
