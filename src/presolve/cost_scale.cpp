#include "presolve/cost_scale.h"

#include <algorithm>
#include <cmath>
#include <vector>

namespace cleave {

double cost_factor(const Model& model) {
  constexpr int kLeastLargest = -7, kOrdinary = 10, kMostLargest = 30, kLeastSmallest = -14;  // binary exponents
  constexpr int kMostExponent = 900;                                                          // keeps the factor finite
  constexpr int kMostLargestForMedian = 20;
  std::vector<int> exponents;
  for (const Variable& variable : model.variables) {
    if (variable.cost != 0) exponents.push_back(std::ilogb(variable.cost));
  }
  if (exponents.empty()) return 1;
  const auto [bottom, top] = std::ranges::minmax(exponents);
  const auto median = exponents.begin() + (std::ssize(exponents) - 1) / 2;
  std::ranges::nth_element(exponents, median);
  const int for_largest = top < kLeastLargest || top > kMostLargest ? kOrdinary - top : 0;
  // The tolerances are absolute, so a huge penalty must not shrink the other costs further than it has to.
  const int least_smallest = top > kMostLargest ? 0 : kLeastSmallest;
  const int for_smallest = std::min(least_smallest - bottom, kMostLargest - top);
  // One variable in a large unit must not hide that most costs are tiny.
  const int for_median = *median < kLeastLargest ? std::min(-*median, kMostLargestForMedian - top) : for_largest;
  const double factor = std::ldexp(1.0, std::min(std::max({for_largest, for_smallest, for_median}), kMostExponent));
  return std::isfinite(factor * model.objective_constant) ? factor : 1;
}

Model with_scaled_costs(Model model, double factor) {
  model.objective_constant *= factor;
  for (Variable& variable : model.variables) variable.cost *= factor;
  return model;
}

}  // namespace cleave
