// How hard a model's numbers are on an LP-based solver. Each part that depends on that reads this one report.
#pragma once

#include <span>

#include "model/mip.h"

namespace cleave {

// From here on, the rounding of an LP's arithmetic nears the tolerance within which a value counts as an integer.
inline constexpr double kLargeValue = 1e6;

// Magnitudes are absolute values, and leave out zeros and infinities.
struct Conditioning {
  double smallest_coefficient = kInfinity;
  double largest_coefficient = 0;
  double largest_integer_coefficient = 0;
  double largest_side = 0;
  double largest_bound = 0;
  // By how much an error in a variable's value can grow in a row: the M of a big-M row. In each row it is the largest
  // coefficient, over max(1, the smallest coefficient or side).
  double leverage = 1;
  // Some side lies just off a value that the row's integer terms may sum to, as in 1000 x + 1000 y >= 0.000005.
  bool has_near_miss = false;
  // See `has_large_values`. The model alone does not tell, so whoever has solved its LP sets this.
  bool has_large_values = false;

  // Whether all coefficients lie from 1 / factor to factor.
  bool has_coefficients_within(double factor) const {
    return smallest_coefficient >= 1 / factor && largest_coefficient <= factor;
  }
};

Conditioning conditioning_of(const Mip& mip);

// Whether `x` has a large integer, or a term so large that its rounding reaches an LP's tolerance on the row.
bool has_large_values(const Mip& mip, std::span<const double> x);

// The magnitude from which a bound stands for "none", as 2147483647 or 1e10 often do: it is large, and a thousand times
// any of the values `x` that a solution is expected to have. Such a bound would only lead an LP to vertices where it
// has no digits left.
double far_from(std::span<const double> x);

void drop_bounds_beyond(double far, Variable& variable);

}  // namespace cleave
