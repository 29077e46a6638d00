// The tolerances, the comparisons and the model of rounding error that all parts share; docs/numerics.md has the rules.
#pragma once

#include <algorithm>
#include <cmath>
#include <limits>

namespace cleave {

// A row or bound may be violated by this much, relative to max(1, |side|).
inline constexpr double kFeasibilityTolerance = 1e-6;
// A value this close to an integer counts as that integer.
inline constexpr double kIntegralityTolerance = 1e-6;
// A proven bound may lie this far below an optimal value, relative to max(1, |value|).
inline constexpr double kOptimalityTolerance = 1e-6;
// How accurate the value of a solved LP is, relative to max(1, |value|).
inline constexpr double kLpTolerance = 1e-7;
// Computed values below this are rounding noise.
inline constexpr double kZeroTolerance = 1e-9;
// What a simplex solve leaves in place of an exact 0.
inline constexpr double kLpNoise = 1e-12;
// A derived bound beyond this helps nobody, and harms the LP's numerics.
inline constexpr double kLargestUsefulBound = 1e9;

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

// Whether a lower bound reaches a value:  value - bound <= tolerance * max(1, |value|).  Only an infinite bound meets
// an infinite value.
inline bool meets(double bound, double value, double tolerance = kLpTolerance) {
  return bound >= value || (std::isfinite(value) && value - bound <= tolerance * std::max(1.0, std::abs(value)));
}

// The error model. One operation errs by at most 2^-53 of its result. So a sum of products, whose terms have absolute
// values that add up to `magnitude`, errs by at most  operations * 2^-53 * magnitude  (Higham, "Accuracy and Stability
// of Numerical Algorithms"). A plain loop over n terms counts as n operations. The few that are always added pay for
// reading decimal data, for the products, and for a short formula.
inline double rounding_error(double magnitude, int operations = 0) {
  constexpr int kAlwaysAdded = 8;
  return (operations + kAlwaysAdded) * (std::numeric_limits<double>::epsilon() / 2) * magnitude;
}

// A sum that knows how large its error can be. It keeps what each addition loses (Knuth's two-sum), so that the error
// does not grow with the number of terms.
class SafeSum {
 public:
  void add(double term) {
    const double sum = sum_ + term;
    if (std::isfinite(sum)) {
      const double taken = sum - sum_;
      lost_ += (sum_ - (sum - taken)) + (term - taken);
      error_ += rounding_error(std::abs(term));
    }
    sum_ = sum;
  }
  // Also keeps what the product loses, so that `value` is right even where huge terms cancel.
  void add_product(double a, double b) {
    add(a * b);
    if (std::isfinite(sum_)) lost_ += std::fma(a, b, -(a * b));
  }
  // For a term that came with an error of its own.
  void add_error(double error) { error_ += error; }

  double value() const { return sum_ + lost_; }
  double error() const { return error_; }
  double at_least() const { return value() - error_; }

 private:
  double sum_ = 0;
  double lost_ = 0;
  double error_ = 0;
};

// Whether a reduced cost is what an LP solve leaves of 0. `magnitude` is the sum of the absolute values of the terms
// that cancel in it. A bound from duals takes such a reduced cost for 0 where it points to an infinite bound.
inline bool is_flat(double reduced_cost, double magnitude) {
  constexpr double kDualAccuracy = 1e-10;
  return std::abs(reduced_cost) <= kDualAccuracy * magnitude;
}

}  // namespace cleave
