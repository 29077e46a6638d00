#include "primal/jump_search.h"

#include <algorithm>
#include <cmath>

#include "model/numerics.h"
#include "primal/trivial_points.h"

namespace cleave {
namespace {

constexpr int kRowSamples = 100;        // variables of a violated row
constexpr int kCostSamples = 30;        // costly variables at a feasible point
constexpr double kCostStepShare = 0.2;  // of the steps at an infeasible point, each with one costly variable
// A variable of mean cost first weighs this much against a row's unit of violation, so that costs only break ties.
constexpr double kFirstObjectiveWeight = 0.1;
constexpr double kObjectiveWeightGrowth = 1.2;
// In weight steps. Continuous variables would creep on for ever by smaller gains.
constexpr double kLeastJumpGain = 1e-5;
constexpr double kJumpTolerance = kFeasibilityTolerance / 10;

}  // namespace

double JumpSearch::RowState::violation(double change) const {
  const double excess = std::max(lower - activity - change, activity + change - upper);
  return excess > kJumpTolerance ? excess : 0;
}

void JumpSearch::IndexSet::set(int index, bool member) {
  if (member == (place[index] >= 0)) return;
  if (member) {
    place[index] = count(members);
    members.push_back(index);
    return;
  }
  place[members.back()] = place[index];
  members[place[index]] = members.back();
  members.pop_back();
  place[index] = -1;
}

JumpSearch::JumpSearch(const Mip& mip, std::span<const SparseVector> columns, std::uint64_t seed)
    : mip_(mip),
      columns_(columns),
      dice_(seed),
      violated_{.place = std::vector(mip.rows.size(), -1)},
      costly_{.place = std::vector(mip.variables.size(), -1)} {
  double costs = 0;
  int costed = 0;
  for (const Variable& variable : mip.variables) {
    lower_.push_back(variable.integer ? ceil_tolerant(variable.lower) : variable.lower);
    upper_.push_back(variable.integer ? floor_tolerant(variable.upper) : variable.upper);
    costs += std::abs(variable.cost);
    costed += variable.cost != 0 ? 1 : 0;
  }
  objective_weight_ = costed == 0 ? 0 : kFirstObjectiveWeight * costed / costs;
  for (const Row& row : mip.rows) {
    double sum = 0;
    for (const Term& term : row.terms) sum += std::abs(term.value);
    const double unit = sum > 0 ? count(row.terms) / sum : 1;
    rows_.push_back({0, row.lower, row.upper, unit, unit});
  }
  move_to(point_nearest(mip, 0));
}

void JumpSearch::move_to(std::vector<double> x) {
  x_ = std::move(x);
  objective_ = mip_.objective(x_);
  for (int j = 0; j < count(x_); ++j) costly_.set(j, is_costly(j));
  for (int i = 0; i < count(rows_); ++i) {
    rows_[i].activity = dot(mip_.rows[i].terms, x_);
    violated_.set(i, rows_[i].violation() > 0);
    work_ += 10 + 2 * count(mip_.rows[i].terms);
  }
  closest_ = x_;
  fewest_violated_ = count(rows_) + 1;
  work_ += Work{6} * count(x_);
}

std::optional<std::vector<double>> JumpSearch::run(Work budget, double cutoff, const Deadline& deadline) {
  constexpr int kStepsPerClockReading = 256;
  std::optional<std::vector<double>> best;
  const auto keep_if_best = [&] {
    if (!violated_.members.empty() || objective_ >= cutoff) return;
    cutoff = objective_;
    best = x_;
    work_ += count(x_);
  };
  const Work end = work_ + budget;
  for (int step = 0; work_ < end && (step > 0 || !deadline.expired()); step = (step + 1) % kStepsPerClockReading) {
    work_ += 50;
    if (violated_.members.empty()) {
      const Jump jump = cheapening_jump(kCostSamples);
      const auto stays_feasible = [&](const Term& entry) {
        return rows_[entry.index].violation(entry.value * (jump.value - x_[jump.variable])) == 0;
      };
      if (jump.variable < 0 || !std::ranges::all_of(columns_[jump.variable], stays_feasible)) keep_if_best();
      jump.variable >= 0 ? take(jump) : raise_objective_weight();
    } else if (dice_.fraction() < kCostStepShare) {
      if (const Jump jump = cheapening_jump(1); jump.variable >= 0) take(jump);
    } else {
      const int row = violated_.members[dice_.below(count(violated_.members))];
      const Jump jump = repairing_jump(row);
      jump.variable >= 0 ? take(jump) : raise_row_weight(row);
    }
  }
  keep_if_best();
  return best;
}

JumpSearch::Jump JumpSearch::repairing_jump(int row) {
  const double direction = rows_[row].activity < rows_[row].lower ? 1 : -1;
  candidates_.clear();
  for (const auto& [j, value] : mip_.rows[row].terms) {
    if (can_move(j, direction * value)) candidates_.push_back(j);
  }
  work_ += Work{3} * count(mip_.rows[row].terms);
  const int samples = std::min(kRowSamples, count(candidates_));
  dice_.draw(candidates_, samples);
  Jump best{.gain = kLeastJumpGain * weight_step_};
  for (int k = 0; k < samples; ++k) consider(candidates_[k], best);
  return best;
}

JumpSearch::Jump JumpSearch::cheapening_jump(int samples) {
  Jump best{.gain = kLeastJumpGain * weight_step_};
  const int costly = count(costly_.members);
  for (int k = 0; k < std::min(samples, costly); ++k) {
    consider(costly_.members[costly <= samples ? k : dice_.below(costly)], best);
  }
  return best;
}

void JumpSearch::consider(int j, Jump& best) {
  const auto try_value = [&](double value) {
    if (value == x_[j] || std::abs(value) > kLargestUsefulBound) return;
    if (const double gain = gain_of(j, value); gain > best.gain) best = {j, value, gain};
  };
  if (!mip_.variables[j].integer) {
    try_value(best_value(j));
  } else if (upper_[j] - lower_[j] == 1) {
    try_value(lower_[j] + upper_[j] - x_[j]);
  } else {
    const double value = best_value(j);
    try_value(floor_tolerant(value));
    if (!is_integral(value)) try_value(std::ceil(value));
  }
}

// Along one variable f is convex and piecewise linear, so its minimum lies where the slope stops being negative.
double JumpSearch::best_value(int j) {
  double slope = objective_weight_ * mip_.variables[j].cost;  // far to the left
  breakpoints_.clear();
  for (const auto& [i, value] : columns_[j]) {
    const RowState& row = rows_[i];
    const double rise = row.weight * std::abs(value);
    if (std::isfinite(value > 0 ? row.lower : row.upper)) slope -= rise;
    for (const double side : {row.lower, row.upper}) {
      if (std::isfinite(side)) breakpoints_.emplace_back(x_[j] + (side - row.activity) / value, rise);
    }
  }
  std::ranges::sort(breakpoints_);
  work_ += 20 + 25 * count(breakpoints_);
  double best = -kInfinity;
  for (int k = 0; k < count(breakpoints_) && slope < 0; ++k) {
    best = breakpoints_[k].first;
    slope += breakpoints_[k].second;
  }
  if (slope < 0) best = kInfinity;
  best = std::min(std::max(best, lower_[j]), upper_[j]);
  if (std::isfinite(best)) return best;
  // With these weights f has no minimum, or is flat to the left.
  if (breakpoints_.empty()) return x_[j];
  return std::min(std::max((best < 0 ? breakpoints_.front() : breakpoints_.back()).first, lower_[j]), upper_[j]);
}

double JumpSearch::gain_of(int j, double value) {
  const double change = value - x_[j];
  double gain = -objective_weight_ * mip_.variables[j].cost * change;
  for (const auto& [i, coefficient] : columns_[j]) {
    const RowState& row = rows_[i];
    gain += row.weight * (row.violation() - row.violation(coefficient * change));
  }
  work_ += 25 + 5 * count(columns_[j]);
  return gain;
}

void JumpSearch::take(const Jump& jump) {
  const int j = jump.variable;
  const double change = jump.value - std::exchange(x_[j], jump.value);
  objective_ += mip_.variables[j].cost * change;
  costly_.set(j, is_costly(j));
  for (const auto& [i, coefficient] : columns_[j]) {
    rows_[i].activity += coefficient * change;
    violated_.set(i, rows_[i].violation() > 0);
  }
  work_ += 20 + 10 * count(columns_[j]);
}

void JumpSearch::raise_row_weight(int row) {
  rows_[row].weight += weight_step_ * rows_[row].unit;
  if (count(violated_.members) >= fewest_violated_) return;
  fewest_violated_ = count(violated_.members);
  closest_ = x_;
  work_ += count(x_) / 2;
}

// The step grows with it, which is the same as letting all rows' weights decay.
void JumpSearch::raise_objective_weight() {
  constexpr double kLargestStep = 1e6;
  objective_weight_ *= kObjectiveWeightGrowth;
  weight_step_ *= kObjectiveWeightGrowth;
  if (weight_step_ < kLargestStep) return;
  for (RowState& row : rows_) row.weight = std::max(row.weight / weight_step_, row.unit / kLargestStep);
  objective_weight_ /= std::exchange(weight_step_, 1);
  work_ += Work{3} * count(rows_);
}

}  // namespace cleave
