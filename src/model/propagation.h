// Bound propagation: what a row's sides and its other variables' bounds leave for each variable. For  a * x <= b, let
// slack = b - (the least value of a * x within the bounds). Then  x[j] <= lower[j] + slack / a[j]  where a[j] > 0, and
// x[j] >= upper[j] + slack / a[j]  where a[j] < 0.
#pragma once

#include <algorithm>
#include <cmath>
#include <span>
#include <vector>

#include "model/mip.h"
#include "model/numerics.h"
#include "model/sparse.h"

namespace cleave {

// The bounds of a run of variables, to be tightened in place.
struct BoundsView {
  std::span<const Variable> variables;  // tells which are integers
  std::span<double> lower;
  std::span<double> upper;
  // If not empty, a row's term stands for the sum of this many variables that share its bounds.
  std::span<const int> copies = {};
};

// A bound that is tighter than the variable's own and does not cross the other one. It is integral on an integer
// variable, and allows for the row's tolerance there.
struct ImpliedBound {
  int variable = 0;
  bool is_upper = false;
  double value = 0;
  double error = 0;  // by which rounding may have made a continuous variable's bound too tight

  double safe_value() const { return is_upper ? value + error : value - error; }
};

// Calls `take` with each bound that  sign * terms * x <= limit  implies. False if the row cannot hold.
template <typename Take>
bool imply_bounds(const SparseVector& terms, double sign, double limit, const BoundsView& bounds, Take take) {
  if (limit == kInfinity) return true;
  const auto copies = [&](int j) { return bounds.copies.empty() ? 1 : bounds.copies[j]; };
  double slack = limit;  // without the unbounded terms
  double magnitude = std::abs(limit);
  double widest = 0;
  int unbounded = 0;
  for (const auto& [j, value] : terms) {
    if (copies(j) == 0) continue;
    const double a = sign * value;
    const double least = a * (a > 0 ? bounds.lower[j] : bounds.upper[j]) * copies(j);
    widest = std::max(widest, std::abs(a) * (bounds.upper[j] - bounds.lower[j]));
    if (least == -kInfinity) {
      unbounded += copies(j);
      if (unbounded > 1) return true;
    } else {
      slack -= least;
      magnitude += std::abs(least);
    }
  }
  const double error = rounding_error(magnitude, count(terms));
  const double tolerated = slack + error + kFeasibilityTolerance;
  if (unbounded == 0 && tolerated < 0) return false;
  if (widest <= slack) return true;

  for (const auto& [j, value] : terms) {
    const double lower = bounds.lower[j], upper = bounds.upper[j];
    if (lower == upper || copies(j) == 0) continue;
    const double a = sign * value;
    const double cheapest = a > 0 ? lower : upper;
    if (unbounded == 1 ? std::isfinite(cheapest) : std::abs(a) * (upper - lower) <= slack) continue;
    const bool integer = bounds.variables[j].integer;
    double reach = (unbounded == 1 ? 0 : cheapest) + (integer ? tolerated : slack) / a;
    if (std::abs(reach) > kLargestUsefulBound) continue;
    if (integer) reach = a > 0 ? std::floor(reach) : std::ceil(reach);
    if (a > 0 ? reach >= upper : reach <= lower) continue;
    take(ImpliedBound{j, a > 0, a > 0 ? std::max(reach, lower) : std::min(reach, upper),
                      integer ? 0 : error / std::abs(a)});
  }
  return true;
}

// Ordered, so that the outcome of several steps is their maximum.
enum class Propagation { kUnchanged, kTightened, kInfeasible };

// Tightens the integer variables only.
Propagation propagate_row(const SparseVector& terms, double lower, double upper, const BoundsView& bounds);

// One pass over `rows`.
Propagation propagate_rows(std::span<const Row> rows, const BoundsView& bounds);

// Rounds the bounds of the integer variables and tightens them by the rows. False if that shows `mip` to be infeasible.
bool tighten_integer_bounds(Mip& mip);

}  // namespace cleave
