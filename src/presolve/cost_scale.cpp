#include "presolve/cost_scale.h"

#include <algorithm>
#include <cmath>

namespace cleave {

double cost_factor(const Model& model) {
  constexpr int kLeastLargest = -7, kOrdinary = 10, kMostLargest = 30, kLeastSmallest = -14;  // binary exponents
  constexpr int kMostExponent = 900;                                                          // keeps the factor finite
  double largest = 0;
  double smallest = kInfinity;
  for (const Variable& variable : model.variables) {
    if (variable.cost == 0) continue;
    largest = std::max(largest, std::abs(variable.cost));
    smallest = std::min(smallest, std::abs(variable.cost));
  }
  if (largest == 0) return 1;
  const int top = std::ilogb(largest);
  const int for_largest = top < kLeastLargest || top > kMostLargest ? kOrdinary - top : 0;
  // The tolerances are absolute, so a huge penalty must not shrink the other costs further than it has to.
  const int least_smallest = top > kMostLargest ? 0 : kLeastSmallest;
  const int for_smallest = std::min(least_smallest - std::ilogb(smallest), kMostLargest - top);
  const double factor = std::ldexp(1.0, std::min(std::max(for_largest, for_smallest), kMostExponent));
  return std::isfinite(factor * model.objective_constant) ? factor : 1;
}

Model with_scaled_costs(Model model, double factor) {
  model.objective_constant *= factor;
  for (Variable& variable : model.variables) variable.cost *= factor;
  return model;
}

}  // namespace cleave
