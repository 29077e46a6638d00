#include "model/objective_grid.h"

#include <algorithm>
#include <cmath>
#include <vector>

#include "model/divisibility.h"
#include "model/numerics.h"

namespace cleave {

ObjectiveGrid::ObjectiveGrid(const Mip& mip) : origin_(mip.offset) {
  std::vector<double> costs;
  bool all_integer = true;
  double largest = 0;
  for (const Variable& variable : mip.variables) {
    if (variable.cost == 0) continue;
    if (variable.lower == variable.upper) {
      origin_ += variable.cost * variable.lower;
      continue;
    }
    costs.push_back(variable.cost);
    all_integer = all_integer && variable.integer;
    largest = std::max(largest, std::abs(variable.cost));
  }
  if (costs.empty()) {
    step_ = 1;  // all solutions have the same value
    return;
  }
  scale_ = std::min(1.0, largest);
  if (all_integer) step_ = common_step(costs);
}

double ObjectiveGrid::error(double value) const {
  return kOptimalityTolerance * scale_ + kZeroTolerance * std::abs(value - origin_) + rounding_error(std::abs(origin_));
}

double ObjectiveGrid::round_up(double bound) const {
  if (step_ == 0 || !std::isfinite(bound) || 2 * error(bound) >= step_) return bound;
  return origin_ + step_ * std::ceil((bound - error(bound) - origin_) / step_);
}

double ObjectiveGrid::cutoff(double incumbent) const {
  if (!std::isfinite(incumbent)) return incumbent;
  if (step_ == 0) {
    // Here the slack gives up solutions, so a constant that cancels much of the value must not widen it.
    const double size = std::min(std::abs(incumbent), std::abs(incumbent - origin_));
    return incumbent - kOptimalityTolerance * scale_ - kZeroTolerance * size - rounding_error(std::abs(incumbent));
  }
  return incumbent - step_ + std::min(error(incumbent), 0.9 * step_);
}

}  // namespace cleave
