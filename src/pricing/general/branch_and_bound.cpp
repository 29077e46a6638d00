#include "pricing/general/branch_and_bound.h"

#include <algorithm>
#include <cmath>

#include "lp/completion.h"
#include "model/numerics.h"
#include "model/sparse.h"

namespace cleave {
namespace {

double tolerance_at(double value) { return kZeroTolerance + 1e-12 * std::abs(value); }

}  // namespace

BranchAndBound::BranchAndBound(Mip mip, VariablePseudoCosts& pseudo_costs)
    : mip_(std::move(mip)), pseudo_costs_(pseudo_costs), lp_(mip_), bounds_(mip_) {
  for (int j = 0; j < mip_.variable_count(); ++j) {
    if (mip_.variables[j].integer) integers_.push_back(j);
  }
  const auto crossed = [](const Row& row) { return row.lower > row.upper + kZeroTolerance; };
  feasible_ = std::ranges::none_of(mip_.rows, crossed) && bounds_.propagate();
  root_mark_ = bounds_.mark();
  work_ = 100'000 + 10 * bounds_.work();
}

std::optional<Mip> BranchAndBound::tightened() const {
  if (!feasible_) return std::nullopt;
  Mip result = mip_;
  for (int j = 0; j < mip_.variable_count(); ++j) {
    result.variables[j].lower = bounds_.lower(j);
    result.variables[j].upper = bounds_.upper(j);
  }
  return result;
}

void BranchAndBound::set_costs(std::span<const double> costs) {
  for (int j = 0; j < mip_.variable_count(); ++j) mip_.variables[j].cost = costs[j];
  objective_ = to_sparse(costs);
  lp_.set_costs(costs);
}

SearchOutcome BranchAndBound::search(const SearchLimits& limits) {
  if (!feasible_) return {.bound = kInfinity, .finished = true};
  SearchOutcome outcome;
  const Work work_limit = work() + limits.work;
  lp_.set_deadline(limits.deadline);
  cutoff_ = limits.cutoff;
  open_.assign(1, {.mark = root_mark_});
  for (int nodes = 0; !open_.empty();) {
    const Node node = open_.back();
    if (prunable(node.parent_bound)) {
      open_.pop_back();
      continue;
    }
    const bool content = nodes++ >= limits.patience && (limits.has_solution || !outcome.solutions.empty());
    if (content || work() > work_limit || limits.deadline.expired()) break;
    open_.pop_back();
    if (!process(node, outcome)) {
      open_.push_back(node);
      break;
    }
  }
  bounds_.undo(root_mark_);
  outcome.finished = open_.empty();
  outcome.bound = cutoff_;
  for (const Node& node : open_) outcome.bound = std::min(outcome.bound, node.parent_bound);
  return outcome;
}

// Deduced bounds of continuous variables stay out of the LP: it implies them, and they are not exact.
LpStatus BranchAndBound::solve_relaxation(double cutoff) {
  for (const int j : integers_) lp_.set_bounds(j, bounds_.lower(j), bounds_.upper(j));
  work_ += 10 * count(integers_);
  return lp_.solve(cutoff);
}

bool BranchAndBound::process(const Node& node, SearchOutcome& outcome) {
  bounds_.undo(node.mark);
  if (node.variable >= 0) {
    bounds_.tighten(node.variable, node.up ? node.threshold : -kInfinity, node.up ? kInfinity : node.threshold);
  }
  if (!bounds_.propagate_with(objective_, cutoff_)) return true;
  const LpStatus status = solve_relaxation(cutoff_);
  if (status != LpStatus::kOptimal && status != LpStatus::kInfeasible) return false;
  const double bound = status == LpStatus::kOptimal ? lp_.objective() : kInfinity;
  const double gain = (bound < kInfinity ? bound : cutoff_) - node.parent_bound;
  if (node.distance > 1e-3 && gain < kInfinity) {
    pseudo_costs_.record(node.variable, node.up, std::max(gain, 0.0) / node.distance);
  }
  if (prunable(bound)) return true;

  int j = fractional_variable();
  if (j < 0) {
    accept_integral_solution(outcome);
    // Rounding may have cost something, through a large coefficient. Then the node is not done.
    j = prunable(bound) ? -1 : least_integral_variable();
    if (j < 0) return true;
  } else {
    fix_by_reduced_costs(bound);
    if (!bounds_.propagate()) return true;
  }
  branch(j, bound);
  return true;
}

bool BranchAndBound::prunable(double bound) const {
  return bound == kInfinity || (cutoff_ < kInfinity && bound >= cutoff_ - tolerance_at(cutoff_));
}

void BranchAndBound::fix_by_reduced_costs(double bound) {
  if (cutoff_ == kInfinity) return;
  const std::span<const double> x = lp_.values();
  const std::span<const double> reduced_costs = lp_.reduced_costs();
  for (const int j : integers_) {
    if (std::abs(reduced_costs[j]) < 1e-6) continue;
    const double steps = floor_tolerant((cutoff_ - bound) / std::abs(reduced_costs[j]));
    if (steps > 1e6) continue;
    if (reduced_costs[j] > 0 && x[j] == bounds_.lower(j)) bounds_.tighten(j, -kInfinity, x[j] + steps);
    if (reduced_costs[j] < 0 && x[j] == bounds_.upper(j)) bounds_.tighten(j, x[j] - steps, kInfinity);
  }
}

int BranchAndBound::fractional_variable() const {
  const std::span<const double> x = lp_.values();
  int best = -1;
  double best_score = -1;
  for (const int j : integers_) {
    if (is_integral(x[j]) || x[j] < bounds_.lower(j) || x[j] > bounds_.upper(j)) continue;
    const double score = pseudo_costs_.score(j, x[j] - std::floor(x[j]));
    if (score > best_score) {
      best = j;
      best_score = score;
    }
  }
  return best;
}

// Among those that are not fixed. Even one that is exactly integral counts: a fixed one may be off its bound.
int BranchAndBound::least_integral_variable() const {
  const std::span<const double> x = lp_.values();
  int best = -1;
  double largest = -1;
  for (const int j : integers_) {
    if (bounds_.lower(j) < bounds_.upper(j) && fractionality(x[j]) > largest) {
      best = j;
      largest = fractionality(x[j]);
    }
  }
  return best;
}

void BranchAndBound::accept_integral_solution(SearchOutcome& outcome) {
  std::optional<std::vector<double>> solution = round_solution(mip_, lp_.values());
  if (!solution) solution = complete_solution(mip_, lp_.values(), work_);
  if (!solution || mip_.objective(*solution) >= cutoff_) return;
  cutoff_ = mip_.objective(*solution);
  outcome.solutions.push_back(std::move(*solution));
}

void BranchAndBound::branch(int j, double bound) {
  const double value = lp_.values()[j];
  const double lower = bounds_.lower(j);
  const double upper = bounds_.upper(j);
  if (lower == upper) {  // propagation has fixed it since the LP was solved
    open_.push_back({j, true, lower, 0, bound, bounds_.mark()});
    return;
  }
  const double split = std::clamp(std::floor(value), lower, upper - 1);
  const Node down{j, false, split, value - split, bound, bounds_.mark()};
  const Node up{j, true, split + 1, split + 1 - value, bound, bounds_.mark()};
  // A dive towards an infinite bound might never end.
  const bool up_first = std::isinf(upper - lower) ? split < 0 : up.distance < 0.7;
  open_.push_back(up_first ? down : up);
  open_.push_back(up_first ? up : down);
}

std::optional<Penalties> BranchAndBound::penalties(int size, const Deadline& deadline) {
  lp_.set_deadline(deadline);
  if (!feasible_ || solve_relaxation(kInfinity) != LpStatus::kOptimal) return std::nullopt;
  const double bound = lp_.objective() - tolerance_at(lp_.objective());
  Penalties penalties{std::vector(size, bound), std::vector(size, bound)};
  for (const int j : integers_) {
    if (j >= size) break;
    const Variable& variable = mip_.variables[j];
    const double reduced_cost = lp_.reduced_costs()[j];
    if (reduced_cost > 0 && lp_.values()[j] == variable.lower) penalties.above_lower[j] += reduced_cost;
    if (reduced_cost < 0 && lp_.values()[j] == variable.upper) penalties.below_upper[j] -= reduced_cost;
    if (bounds_.upper(j) == variable.lower) penalties.above_lower[j] = kInfinity;
    if (bounds_.lower(j) == variable.upper) penalties.below_upper[j] = kInfinity;
  }
  return penalties;
}

}  // namespace cleave
