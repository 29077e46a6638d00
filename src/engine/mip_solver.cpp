#include "engine/mip_solver.h"

#include <algorithm>
#include <cmath>
#include <optional>

#include <CoinError.hpp>

#include "engine/clp_support.h"
#include "engine/completion.h"
#include "engine/lp.h"
#include "engine/mip_search.h"
#include "model/sparse.h"
#include "model/tolerances.h"

namespace cleave {
namespace {

// `mip` with integral bounds on integer variables and without idle rows; empty if bounds or sides contradict.
std::optional<Mip> tidied(const Mip& mip) {
  const auto mend = [](double& lower, double upper) {
    if (lower == kInfinity || upper == -kInfinity || lower > upper + kZeroTolerance) return false;
    lower = std::min(lower, upper);
    return true;
  };
  Mip result{mip.variables, {}, mip.offset};
  for (Variable& variable : result.variables) {
    if (variable.integer)
      variable = {ceil_tolerant(variable.lower), floor_tolerant(variable.upper), variable.cost, true};
    if (!mend(variable.lower, variable.upper)) return std::nullopt;
  }
  for (Row row : mip.rows) {
    normalize(row.terms);
    if (!mend(row.lower, row.upper) || (row.terms.empty() && !within(0, row.lower, row.upper))) return std::nullopt;
    if (!row.terms.empty() && (row.lower > -kInfinity || row.upper < kInfinity)) result.rows.push_back(std::move(row));
  }
  return result;
}

MipOutcome solve_without_rows(const Mip& mip) {
  std::vector<double> x;
  for (const Variable& variable : mip.variables) {
    const double wish = variable.cost == 0 ? 0 : std::copysign(kInfinity, -variable.cost);
    x.push_back(std::clamp(wish, variable.lower, variable.upper));
    if (std::isinf(x.back())) return {.status = MipStatus::kUnbounded};
  }
  return {.status = MipStatus::kOptimal, .solutions = {x}, .bound = mip.objective(x), .lp_bound = mip.objective(x)};
}

void keep_if_feasible(const Mip& mip, const double* values, MipOutcome& outcome) {
  const std::span<const double> x(values, mip.variables.size());
  std::optional<std::vector<double>> solution = round_solution(mip, x);
  if (!solution) solution = complete_solution(mip, x, outcome.work);
  if (solution && std::ranges::count(outcome.solutions, *solution) == 0) outcome.solutions.push_back(*solution);
}

// A finished search proves `value`; it is the optimum only if a checked solution attains it.
void conclude(const Mip& mip, double value, MipOutcome& outcome) {
  outcome.bound = value;
  if (outcome.solutions.empty()) return;
  const double attained = mip.objective(outcome.solutions.front());
  if (attained > value + kFeasibilityTolerance * std::max(1.0, std::abs(value))) return;
  outcome.status = MipStatus::kOptimal;
  outcome.bound = attained;
}

void branch_and_cut(const Mip& mip, MipLimits& limits, ClpSimplex& root, MipOutcome& outcome) {
  mip_search::Search search{limits, outcome, outcome.work, simplex_work(root, 1) - simplex_work(root, 0)};
  const mip_search::Claim claim = limits.highs ? search_by_highs(mip, search) : search_by_cbc(mip, root, search);
  for (const std::vector<double>& x : claim.solutions) keep_if_feasible(mip, x.data(), outcome);
  std::ranges::stable_sort(outcome.solutions, {}, [&](const auto& x) { return mip.objective(x); });
  if (!claim.optimum) return;
  if (*claim.optimum >= limits.cutoff) {
    outcome.status = MipStatus::kInfeasible;
  } else {
    conclude(mip, *claim.optimum, outcome);
  }
}

// Clp calls some unbounded LPs infeasible, so anything but a clean optimum is settled in two phases: first feasibility
// alone, without costs.
LpStatus solve_relaxation(const Mip& mip, ClpSimplex& root, Work& work) {
  const auto count_pivots = [&] { work += simplex_work(root, root.numberIterations()); };
  root.dual();
  count_pivots();
  if (root.status() == 0 && root.secondaryStatus() == 0) return LpStatus::kOptimal;
  if (root.status() == 5) return LpStatus::kStopped;

  root.scaling(0);
  for (int j = 0; j < mip.variable_count(); ++j) root.setObjectiveCoefficient(j, 0);
  root.allSlackBasis(true);
  root.primal();
  count_pivots();
  if (root.status() != 0) return root.status() == 1 ? LpStatus::kInfeasible : LpStatus::kFailed;
  for (int j = 0; j < mip.variable_count(); ++j) root.setObjectiveCoefficient(j, mip.variables[j].cost);
  root.primal();
  count_pivots();
  if (root.status() == 0) return LpStatus::kOptimal;
  return root.status() == 2 ? LpStatus::kUnbounded : LpStatus::kFailed;
}

void solve_with_rows(const Mip& mip, MipLimits& limits, MipOutcome& outcome) {
  ClpSimplex root;
  load_relaxation(root, mip);
  stop_at(root, limits.deadline);
  const LpStatus status = solve_relaxation(mip, root, outcome.work);
  if (status == LpStatus::kInfeasible) outcome.status = MipStatus::kInfeasible;
  if (status == LpStatus::kUnbounded) outcome.status = MipStatus::kUnbounded;
  if (status != LpStatus::kOptimal) return;

  outcome.bound = outcome.lp_bound = root.objectiveValue() + mip.offset;
  if (outcome.bound >= limits.cutoff) {
    outcome.status = MipStatus::kInfeasible;
  } else if (std::ranges::any_of(mip.variables, &Variable::integer)) {
    branch_and_cut(mip, limits, root, outcome);
  } else {
    keep_if_feasible(mip, root.getColSolution(), outcome);
    conclude(mip, outcome.bound, outcome);
  }
}

}  // namespace

MipOutcome solve_mip(const Mip& mip, MipLimits limits) {
  MipOutcome outcome;
  const std::optional<Mip> tidy = tidied(mip);
  if (!tidy) {
    outcome.status = MipStatus::kInfeasible;
  } else if (tidy->rows.empty()) {
    outcome = solve_without_rows(*tidy);
  } else if (!limits.deadline.expired()) {
    try {
      solve_with_rows(*tidy, limits, outcome);
    } catch (const CoinError&) {
      outcome.status = MipStatus::kStopped;
    }
  }
  std::erase_if(outcome.solutions, [&](const auto& x) { return mip.objective(x) >= limits.cutoff; });
  if (outcome.status == MipStatus::kOptimal && outcome.solutions.empty()) outcome.status = MipStatus::kInfeasible;
  outcome.bound = outcome.status == MipStatus::kInfeasible ? limits.cutoff : std::min(outcome.bound, limits.cutoff);
  if (!outcome.solutions.empty()) outcome.bound = std::min(outcome.bound, mip.objective(outcome.solutions.front()));
  return outcome;
}

}  // namespace cleave
