#include "primal/restriction.h"

#include <utility>

#include "mip/mip_solver.h"
#include "mip/native/branch_and_bound.h"
#include "model/objective_grid.h"
#include "presolve/coefficients.h"
#include "presolve/presolve.h"

namespace cleave {
namespace {

// `mip` within `bounds`, without its fixed variables and the rows that always hold. `kept` gets the others' indices.
Mip restricted(const Mip& mip, const Propagator& bounds, std::vector<int>& kept) {
  Mip rest{.offset = mip.offset};
  std::vector<int> place(mip.variable_count(), -1);
  for (int j = 0; j < mip.variable_count(); ++j) {
    const Variable& variable = mip.variables[j];
    if (bounds.lower(j) == bounds.upper(j)) {
      rest.offset += variable.cost * bounds.lower(j);
      continue;
    }
    place[j] = count(kept);
    kept.push_back(j);
    rest.variables.push_back({bounds.lower(j), bounds.upper(j), variable.cost, variable.integer});
  }
  Row left;
  for (const Row& row : mip.rows) {
    left.terms.clear();
    double fixed = 0, least = 0, most = 0;
    for (const auto& [j, value] : row.terms) {
      if (place[j] < 0) {
        fixed += value * bounds.lower(j);
        continue;
      }
      left.terms.push_back({place[j], value});
      least += value * (value > 0 ? bounds.lower(j) : bounds.upper(j));
      most += value * (value > 0 ? bounds.upper(j) : bounds.lower(j));
    }
    left.lower = row.lower - fixed;
    left.upper = row.upper - fixed;
    if (!left.terms.empty() && (least < left.lower || most > left.upper)) rest.rows.push_back(left);
  }
  return rest;
}

Work size_of_pass(const Mip& mip) {
  Work size = mip.variable_count();
  for (const Row& row : mip.rows) size += 2 + count(row.terms);
  return size;
}

RestrictedOutcome branch_within(Mip mip, const RestrictedLimits& limits) {
  RestrictedOutcome outcome;
  if (mip.rows.empty()) {
    MipOutcome solved = solve_mip(mip, {.cutoff = limits.cutoff});
    if (!solved.solutions.empty()) outcome.solution = std::move(solved.solutions.front());
    outcome.finished = true;
    return outcome;
  }
  const double step = ObjectiveGrid(mip).step();
  PseudoCosts pseudo_costs;
  BranchAndBound tree(std::move(mip), pseudo_costs);
  tree.start({.cutoff = limits.cutoff,
              .tolerance = kOptimalityTolerance / 10,
              .step = step,
              .best_first = limits.best_first,
              .deadline = limits.deadline});
  while (tree.has_open_node() && tree.work() < limits.work && !limits.deadline.expired()) {
    if (std::optional<std::vector<double>> found = tree.process_node()) outcome.solution = std::move(found);
    if (outcome.root_work == 0) outcome.root_work = tree.work();
  }
  outcome.finished = !tree.has_open_node() && !limits.deadline.expired();
  outcome.work = tree.work();
  return outcome;
}

}  // namespace

RestrictedOutcome search_restriction(const Mip& mip, const Propagator& bounds, const RestrictedLimits& limits) {
  std::vector<int> kept;
  Mip rest = restricted(mip, bounds, kept);
  const Work set_up = 5 * size_of_pass(mip) + 200 * size_of_pass(rest);
  Decomposition no_blocks;
  const std::optional<Postsolve> postsolve = presolve(rest, no_blocks, limits.deadline);
  if (has_crossed_sides(rest) || !tighten_coefficients(rest)) return {.finished = true, .work = set_up};

  RestrictedOutcome outcome = branch_within(std::move(rest), limits);
  outcome.work += set_up;
  if (!outcome.solution) return outcome;
  const std::vector<double> found = postsolve ? postsolve->expand(*outcome.solution) : *outcome.solution;
  std::vector<double> x(mip.variable_count());
  for (int j = 0; j < count(x); ++j) x[j] = bounds.lower(j);
  for (int k = 0; k < count(kept); ++k) x[kept[k]] = found[k];
  outcome.solution = mip.objective(x) < limits.cutoff ? std::optional(std::move(x)) : std::nullopt;
  return outcome;
}

}  // namespace cleave
