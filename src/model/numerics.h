// The numerical tolerances that all parts share.
#pragma once

#include <algorithm>
#include <cmath>

namespace cleave {

// A row or bound may be violated by this much, relative to max(1, |side|).
inline constexpr double kFeasibilityTolerance = 1e-6;
// A value this close to an integer counts as that integer.
inline constexpr double kIntegralityTolerance = 1e-6;
// Computed values below this are rounding noise.
inline constexpr double kZeroTolerance = 1e-9;

// The distance to the nearest integer.
inline double fractionality(double value) { return std::abs(value - std::rint(value)); }
inline bool is_integral(double value) { return fractionality(value) <= kIntegralityTolerance; }
inline double floor_tolerant(double value) { return std::floor(value + kIntegralityTolerance); }
inline double ceil_tolerant(double value) { return std::ceil(value - kIntegralityTolerance); }

// How far `value` lies outside [lower, upper], relative to max(1, |the violated side|).
inline double relative_violation(double value, double lower, double upper) {
  if (value < lower) return (lower - value) / std::max(1.0, std::abs(lower));
  if (value > upper) return (value - upper) / std::max(1.0, std::abs(upper));
  return 0;
}

inline bool within(double value, double lower, double upper) {
  return relative_violation(value, lower, upper) <= kFeasibilityTolerance;
}

}  // namespace cleave
