#include "mip/native/branch_and_bound.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "lp/completion.h"
#include "model/conditioning.h"
#include "model/divisibility.h"
#include "model/numerics.h"
#include "model/sparse.h"

namespace cleave {
namespace {

constexpr Work kSetUpWork = 100'000;
// A node whose LP proves nothing is split all the same, since fixing variables removes their coefficients. After this
// many such nodes in a row, the search gives up on the next ones.
constexpr int kMostBlindNodes = 1000;
// The warm LP is skipped while it has left more than one in this many nodes unsettled, beyond the first few.
constexpr int kHotSolvesPerFailure = 4;
constexpr int kForgivenHotFailures = 3;
// A gain over a shorter distance is mostly noise, and is not recorded.
constexpr double kLeastTellingDistance = 1e-3;
// The up child goes first unless it is this far away: setting a variable decides more than clearing it.
constexpr double kUpFirstDistance = 0.7;
// Beyond this, a double may not tell an integer from the next.
constexpr double kLargestSplit = 0x1p52;

}  // namespace

BranchAndBound::BranchAndBound(Mip mip, PseudoCosts& pseudo_costs)
    : mip_(std::move(mip)),
      pseudo_costs_(pseudo_costs),
      lp_(mip_),
      bounds_(mip_),
      has_wide_integers_(has_wide_integers(mip_)) {
  for (int j = 0; j < mip_.variable_count(); ++j) {
    if (mip_.variables[j].integer) integers_.push_back(j);
    if (mip_.variables[j].cost != 0) objective_.push_back({j, mip_.variables[j].cost});
  }
  const auto crossed = [](const Row& row) { return row.lower > row.upper + kZeroTolerance; };
  feasible_ = std::ranges::none_of(mip_.rows, crossed) && bounds_.propagate() && !violates_divisibility(mip_);
  root_mark_ = bounds_.mark();
  work_ = kSetUpWork + 10 * bounds_.work();
}

std::optional<Mip> BranchAndBound::tightened() {
  if (!feasible_) return std::nullopt;
  bounds_.undo(root_mark_);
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

void BranchAndBound::start(const SearchGoal& goal) {
  goal_ = goal;
  lp_.set_deadline(goal.deadline);
  stack_.assign(feasible_ ? 1 : 0, {.bound = goal.bound, .mark = root_mark_});
  heap_.clear();
  closed_ = kInfinity;
  dive_length_ = blind_nodes_ = 0;
}

bool BranchAndBound::has_open_node() {
  while (!stack_.empty() || !heap_.empty()) {
    if (stack_.empty()) {
      std::ranges::pop_heap(heap_, has_greater_bound);
      stack_.push_back(std::move(heap_.back()));
      heap_.pop_back();
      dive_length_ = 0;
    }
    if (!ends_node(stack_.back().bound)) return true;
    stack_.pop_back();
  }
  return false;
}

double BranchAndBound::bound() const {
  double least = std::min(closed_, cutoff());
  for (const Node& node : stack_) least = std::min(least, node.bound);
  return heap_.empty() ? least : std::min(least, heap_.front().bound);
}

std::optional<std::vector<double>> BranchAndBound::process_node() {
  const Node node = std::move(stack_.back());
  stack_.pop_back();
  ++dive_length_;
  double bound = node.bound;
  if (blind_nodes_ > kMostBlindNodes) {
    closed_ = std::min(closed_, bound);
  } else if (move_to(node) && !settle_by_hot_lp(node, bound)) {
    settle_by_checked_lp(bound);
  }
  return std::exchange(found_, std::nullopt);
}

// False if the node has no solution below the cutoff.
bool BranchAndBound::move_to(const Node& node) {
  bounds_.undo(node.ranges ? root_mark_ : node.mark);
  if (node.ranges) {
    for (const auto& [j, lower, upper] : *node.ranges) bounds_.tighten(j, lower, upper);
  }
  if (node.variable >= 0) {
    const bool up = node.direction == kUp;
    bounds_.tighten(node.variable, up ? node.threshold : -kInfinity, up ? kInfinity : node.threshold);
  }
  if (!bounds_.propagate_with(objective_, cutoff() - mip_.offset)) return false;
  return !has_wide_integers_ || !goal_.best_first || !violates_divisibility(local_mip());
}

// Deduced bounds of continuous variables stay out of the LP: it implies them, and they are not exact.
LpStatus BranchAndBound::solve_hot(double cutoff) {
  for (const int j : integers_) lp_.set_bounds(j, bounds_.lower(j), bounds_.upper(j));
  work_ += 10 * count(integers_);
  return lp_.solve(cutoff - mip_.offset);
}

// Raises `bound`. True if the node has ended or has been split.
bool BranchAndBound::settle_by_hot_lp(const Node& node, double& bound) {
  if (hot_failures_ > kForgivenHotFailures + ++hot_solves_ / kHotSolvesPerFailure) return false;
  const LpStatus status = solve_hot(cutoff());
  const double lp_bound = status == LpStatus::kInfeasible ? kInfinity : mip_.offset + lp_.bound();
  bound = std::max(bound, lp_bound);
  const double gain = (bound < kInfinity ? bound : cutoff()) - node.bound;
  if (node.distance > kLeastTellingDistance && std::isfinite(gain)) {
    pseudo_costs_.record(
        {static_cast<std::uint64_t>(node.variable), node.direction, std::max(gain, 0.0) / node.distance});
  }
  if (ends_node(bound)) return true;

  const std::span<const double> x = lp_.values();
  const auto is_large = [&](int j) { return std::abs(x[j]) >= kLargeValue; };
  if (status == LpStatus::kOptimal && std::ranges::none_of(integers_, is_large)) {
    blind_nodes_ = 0;
    if (const int j = fractional_variable(x); j >= 0) {
      fix_by_reduced_costs(lp_bound);
      if (bounds_.propagate()) branch(j, x[j], bound);
      return true;
    }
    try_solution(x);
    if (ends_node(bound)) return true;  // unless rounding has cost something, through a large coefficient
  }
  ++hot_failures_;
  return false;
}

void BranchAndBound::settle_by_checked_lp(double bound) {
  CheckedLp lp = solve_checked(local_mip(), goal_.feasibility, goal_.deadline, last_checked_);
  work_ += 2 * lp.work;  // building it takes as long
  blind_nodes_ = lp.bound == -kInfinity ? blind_nodes_ + 1 : 0;
  bound = std::max(bound, lp.bound);
  if (ends_node(bound)) return;
  std::vector<double> x = lp.values;
  int j = x.empty() ? -1 : fractional_variable(x);
  if (x.empty()) {
    x.resize(mip_.variables.size());
  } else {
    last_checked_ = std::move(lp);
    if (j < 0) try_solution(x);
    if (ends_node(bound)) return;
  }
  if (j < 0) j = most_disturbing_variable(x);
  if (j < 0) {
    closed_ = std::min(closed_, bound);
  } else {
    branch(j, x[j], bound);
  }
}

const Mip& BranchAndBound::local_mip() {
  if (!local_) local_ = mip_;
  local_->variables = mip_.variables;
  for (const int j : integers_) {
    local_->variables[j].lower = bounds_.lower(j);
    local_->variables[j].upper = bounds_.upper(j);
  }
  return *local_;
}

// Whether a node of this bound needs no more search.
bool BranchAndBound::ends_node(double bound) {
  if (bound >= cutoff()) return true;
  const double best = goal_.best;
  const double error = rounding_error(std::abs(best) + std::abs(mip_.offset));
  if (bound > best - goal_.step / 2 && error < goal_.step / 2) return true;
  // A constant that cancels much of the value, or makes up much of it, must not widen the tolerance.
  const double offset = std::abs(best) < std::abs(best - mip_.offset) ? 0 : mip_.offset;
  const double tolerance = goal_.step > 0 ? 0 : goal_.tolerance;
  if (best == kInfinity || !meets(bound + error - offset, best - offset, tolerance)) return false;
  closed_ = std::min(closed_, bound);
  return true;
}

// Each step away from its bound raises a variable's part of `bound` by its reduced cost.
void BranchAndBound::fix_by_reduced_costs(double bound) {
  if (cutoff() == kInfinity) return;
  const double room = cutoff() - bound + rounding_error(std::abs(bound) + std::abs(mip_.offset));
  const std::span<const double> reduced_costs = lp_.reduced_costs();
  for (const int j : integers_) {
    if (std::abs(reduced_costs[j]) * kLargeValue <= room) continue;
    const double steps = floor_tolerant(room / std::abs(reduced_costs[j]));
    if (reduced_costs[j] > 0) {
      bounds_.tighten(j, -kInfinity, bounds_.lower(j) + steps);
    } else {
      bounds_.tighten(j, bounds_.upper(j) - steps, kInfinity);
    }
  }
}

int BranchAndBound::fractional_variable(std::span<const double> x) const {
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

// The free one whose rounding moves a row most, or else the one with the largest coefficient; -1 if none is free.
int BranchAndBound::most_disturbing_variable(std::span<const double> x) const {
  int best = -1;
  std::pair best_score{-1.0, 0.0};
  for (const int j : integers_) {
    if (bounds_.lower(j) == bounds_.upper(j)) continue;
    if (std::abs(std::clamp(x[j], bounds_.lower(j), bounds_.upper(j))) >= kLargestSplit) continue;
    double weight = 1;
    for (const Term& entry : bounds_.column(j)) weight = std::max(weight, std::abs(entry.value));
    const std::pair score{weight * fractionality(x[j]), weight};
    if (score <= best_score) continue;
    best = j;
    best_score = score;
  }
  return best;
}

void BranchAndBound::try_solution(std::span<const double> x) {
  std::optional<std::vector<double>> solution = round_solution(mip_, x, goal_.feasibility);
  if (!solution) solution = complete_solution(mip_, x, work_, goal_.deadline, goal_.feasibility);
  if (!solution || mip_.objective(*solution) >= goal_.best) return;
  goal_.best = mip_.objective(*solution);
  found_ = std::move(solution);
}

void BranchAndBound::branch(int j, double value, double bound) {
  const double lower = bounds_.lower(j);
  const double upper = bounds_.upper(j);
  if (lower == upper) {  // propagation has fixed it since the LP was solved
    stack_.push_back({bound, j, kUp, lower, 0, bounds_.mark()});
    return;
  }
  const double split = std::clamp(std::floor(value), lower, upper - 1);
  Node first{bound, j, kUp, split + 1, split + 1 - value, bounds_.mark()};
  Node second{bound, j, kDown, split, value - split, bounds_.mark()};
  // A dive into a wide range might never end, so it takes the narrower child, or else the one towards 0.
  const double below = split - lower, above = upper - split;
  const bool narrow = upper - lower < kLargeValue;
  const bool both_wide = std::min(below, above) >= kLargeValue;
  if (!(narrow ? first.distance < kUpFirstDistance : both_wide ? split < 0 : above < below)) std::swap(first, second);
  if (!goal_.best_first) {
    stack_.push_back(std::move(second));
    stack_.push_back(std::move(first));
    return;
  }
  const auto set_aside = [&, ranges = current_ranges()](Node node) {
    node.ranges = ranges;
    heap_.push_back(std::move(node));
    std::ranges::push_heap(heap_, has_greater_bound);
  };
  set_aside(std::move(second));
  // A longer dive is creeping through wide ranges.
  if (dive_length_ > 2 * count(integers_)) {
    set_aside(std::move(first));
  } else {
    stack_.push_back(std::move(first));
  }
}

std::shared_ptr<const std::vector<BranchAndBound::Range>> BranchAndBound::current_ranges() const {
  auto ranges = std::make_shared<std::vector<Range>>();
  for (const int j : integers_) {
    if (bounds_.lower(j) > mip_.variables[j].lower || bounds_.upper(j) < mip_.variables[j].upper) {
      ranges->push_back({j, bounds_.lower(j), bounds_.upper(j)});
    }
  }
  return ranges;
}

std::optional<BranchAndBound::Rises> BranchAndBound::root_rises(const Deadline& deadline) {
  bounds_.undo(root_mark_);
  lp_.set_deadline(deadline);
  if (!feasible_ || solve_hot(kInfinity) != LpStatus::kOptimal) return std::nullopt;
  Rises rises{mip_.offset + lp_.bound(), std::vector<double>(mip_.variables.size()),
              std::vector<double>(mip_.variables.size())};
  for (const int j : integers_) {
    const Variable& variable = mip_.variables[j];
    const double reduced_cost = lp_.reduced_costs()[j];
    if (reduced_cost > 0 && bounds_.lower(j) == variable.lower) rises.off_lower[j] = reduced_cost;
    if (reduced_cost < 0 && bounds_.upper(j) == variable.upper) rises.off_upper[j] = -reduced_cost;
    if (bounds_.upper(j) == variable.lower) rises.off_lower[j] = kInfinity;
    if (bounds_.lower(j) == variable.upper) rises.off_upper[j] = kInfinity;
  }
  return rises;
}

}  // namespace cleave
