#include "primal/trivial_points.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "model/numerics.h"

namespace cleave {

std::vector<double> point_nearest(const Mip& mip, double target) {
  std::vector<double> x;
  x.reserve(mip.variables.size());
  for (const Variable& variable : mip.variables) {
    const double lower = variable.integer ? ceil_tolerant(variable.lower) : variable.lower;
    const double upper = variable.integer ? floor_tolerant(variable.upper) : variable.upper;
    const auto nearest = [&](double wish) { return std::min(std::max(wish, lower), upper); };
    x.push_back(nearest(std::abs(nearest(target)) <= kLargestUsefulBound ? target : 0));
  }
  return x;
}

Work try_trivial_points(const Mip& mip, Incumbent& incumbent) {
  Work work = 0;
  for (const double target : {0.0, -kInfinity, kInfinity}) {
    std::vector<double> x = point_nearest(mip, target);
    work += count(x);
    const auto holds = [&](const Row& row) {
      work += count(row.terms);
      return within(dot(row.terms, x), row.lower, row.upper);
    };
    if (std::ranges::all_of(mip.rows, holds) && mip.objective(x) < incumbent.value()) incumbent.offer(std::move(x));
  }
  return work;
}

}  // namespace cleave
