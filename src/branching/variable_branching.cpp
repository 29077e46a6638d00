#include "branching/variable_branching.h"

#include <algorithm>
#include <cmath>

#include "model/numerics.h"

namespace cleave {
namespace {

// A smaller fraction is more likely the LP's noise, and branching on it would gain nothing.
constexpr double kLeastRowFraction = 0.01;

Decision in_master(Row row) { return {.master_rows = {std::make_shared<const MasterRow>(MasterRow{std::move(row)})}}; }

Decision restrict_variable(int variable, double lower, double upper, bool as_row) {
  return as_row ? in_master({{{variable, 1}}, lower, upper}) : Decision{.bounds = {{variable, lower, upper}}};
}

}  // namespace

std::vector<Candidate> variable_candidates(const Reformulation& reformulation, const SolvedNode& solved,
                                           Enforcement enforcement, double tolerance) {
  const NodeDomain& domain = *solved.domain;
  const std::vector<Variable>& variables = reformulation.master.variables;
  const bool one_cost = std::ranges::count_if(variables, [](const Variable& v) { return v.cost != 0; }) == 1;
  std::vector<Candidate> candidates;
  for (int j = 0; j < count(variables); ++j) {
    const double value = solved.solution.values[j];
    if (!variables[j].integer || fractionality(value) <= tolerance) continue;
    const bool is_sum = reformulation.multiplicity(j) > 1;
    if (is_sum ? one_cost && variables[j].cost != 0 : value < domain.lower[j] || value > domain.upper[j]) {
      continue;
    }
    // A master row holds only within the LP's tolerance, so it cannot remove a tiny fraction.
    const bool as_row =
        is_sum || (enforcement == Enforcement::kMaster && !is_integral(value) && reformulation.class_of[j] != kNoClass);
    if (as_row && is_integral(value)) continue;
    const double below = std::floor(value);
    // A dive away from 0 might never end.
    candidates.push_back(
        {mix(0, j),
         value - below,
         {restrict_variable(j, -kInfinity, below, as_row), restrict_variable(j, below + 1, kInfinity, as_row)},
         below >= 0 && variables[j].upper == kInfinity ? kDown : kUp});
  }
  return candidates;
}

std::vector<Candidate> row_candidates(const Reformulation& reformulation, const MasterSolution& solution) {
  const auto counts = [&](const Term& term) {
    return std::abs(term.value) == 1 && reformulation.master.variables[term.index].integer;
  };
  std::vector<Candidate> candidates;
  for (int i = 0; i < reformulation.master.row_count(); ++i) {
    const Row& row = reformulation.master.rows[i];
    if (row.lower == row.upper || count(row.terms) < 2) continue;
    const double activity = dot(row.terms, solution.values);
    if (fractionality(activity) < kLeastRowFraction || !std::ranges::all_of(row.terms, counts)) continue;
    const double below = std::floor(activity);
    candidates.push_back({mix(3, i),
                          activity - below,
                          {in_master({row.terms, -kInfinity, below}), in_master({row.terms, below + 1, kInfinity})}});
  }
  return candidates;
}

}  // namespace cleave
