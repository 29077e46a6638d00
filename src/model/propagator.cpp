#include "model/propagator.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "model/numerics.h"
#include "model/sparse.h"

namespace cleave {
namespace {

// Deductions can creep on for ever, so each row is visited only this often on average.
constexpr int kVisitsPerRow = 8;
// A continuous variable's range must shrink by this share to be worth another round.
constexpr double kLeastShrinkage = 0.05;

}  // namespace

Propagator::Propagator(const Mip& mip)
    : mip_(mip),
      columns_(transpose(mip.rows, mip.variable_count())),
      queue_(mip.rows.size()),
      queued_(mip.rows.size(), 1) {
  std::iota(queue_.begin(), queue_.end(), 0);
  for (const Variable& variable : mip.variables) {
    lower_.push_back(variable.lower);
    upper_.push_back(variable.upper);
  }
}

void Propagator::tighten(int j, double lower, double upper) {
  const bool raised = lower > lower_[j];
  const bool lowered = upper < upper_[j];
  if (!raised && !lowered) return;
  trail_.push_back({j, lower_[j], upper_[j]});
  if (raised) lower_[j] = lower;
  if (lowered) upper_[j] = upper;
  for (const auto& [i, value] : columns_[j]) {
    const bool least_rose = value > 0 ? raised : lowered;
    const bool most_fell = value > 0 ? lowered : raised;
    const Row& row = mip_.rows[i];
    if (queued_[i] == 0 && ((least_rose && row.upper < kInfinity) || (most_fell && row.lower > -kInfinity))) {
      queued_[i] = 1;
      queue_.push_back(i);
    }
  }
  work_ += 10 + 2 * count(columns_[j]);
}

bool Propagator::propagate() {
  bool feasible = true;
  for (int head = 0; feasible && head < std::min(count(queue_), kVisitsPerRow * mip_.row_count()); ++head) {
    const Row& row = mip_.rows[queue_[head]];
    queued_[queue_[head]] = 0;
    feasible = propagate_side(row.terms, 1, row.upper) && propagate_side(row.terms, -1, -row.lower);
  }
  clear_queue();
  return feasible;
}

// For sign * terms * x <= side.
bool Propagator::propagate_side(const SparseVector& terms, double sign, double side) {
  if (side == kInfinity) return true;
  work_ += 10 + 5 * count(terms);
  return imply_bounds(terms, sign, side, {mip_.variables, lower_, upper_},
                      [&](const ImpliedBound& implied) { take(implied); });
}

void Propagator::take(const ImpliedBound& implied) {
  const int j = implied.variable;
  const double bound = implied.safe_value();
  if (!mip_.variables[j].integer) {
    const double gain = implied.is_upper ? upper_[j] - bound : bound - lower_[j];
    const double range = std::min(upper_[j] - lower_[j], std::max(1.0, std::abs(bound)));
    if (gain < kLeastShrinkage * range + kFeasibilityTolerance) return;
  }
  tighten(j, implied.is_upper ? -kInfinity : bound, implied.is_upper ? bound : kInfinity);
}

void Propagator::undo(int mark) {
  for (; count(trail_) > mark; trail_.pop_back()) {
    const Change& change = trail_.back();
    lower_[change.variable] = change.lower;
    upper_[change.variable] = change.upper;
  }
  clear_queue();
}

void Propagator::clear_queue() {
  for (const int i : queue_) queued_[i] = 0;
  queue_.clear();
}

}  // namespace cleave
