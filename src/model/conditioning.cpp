#include "model/conditioning.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <numeric>

#include "model/numerics.h"
#include "model/sparse.h"

namespace cleave {
namespace {

double largest_finite(double lower, double upper) {
  return std::max(std::isfinite(lower) ? std::abs(lower) : 0, std::isfinite(upper) ? std::abs(upper) : 0);
}

bool has_near_miss(const Row& row, std::span<const Variable> variables) {
  constexpr double kTinyShare = 1e-5;  // of a coefficient: an engine takes such a value of the variable for 0
  constexpr double kLargestWhole = 1e15;
  double largest = 0;
  std::int64_t step = 0;  // of the coefficients that are whole numbers
  for (const auto& [j, value] : row.terms) {
    if (!variables[j].integer) continue;
    largest = std::max(largest, std::abs(value));
    if (step != 1 && fractionality(value) == 0 && std::abs(value) < kLargestWhole) {
      step = std::gcd(step, static_cast<std::int64_t>(value));
    }
  }
  const auto is_near = [&](double side) {
    const auto unit = static_cast<double>(step);
    const double miss = std::abs(step > 0 ? std::remainder(side, unit) : side);
    const double reach = kTinyShare * (step > 0 ? std::min(largest, 10 * unit) : largest);
    return miss > rounding_error(std::abs(side), count(row.terms)) + kZeroTolerance && miss < reach;
  };
  return (std::isfinite(row.lower) && is_near(row.lower)) || (std::isfinite(row.upper) && is_near(row.upper));
}

void add_row(const Row& row, std::span<const Variable> variables, Conditioning& report) {
  double largest = 0;
  double smallest = kInfinity;
  for (const auto& [j, value] : row.terms) {
    largest = std::max(largest, std::abs(value));
    if (variables[j].integer)
      report.largest_integer_coefficient = std::max(report.largest_integer_coefficient, std::abs(value));
    if (value != 0) smallest = std::min(smallest, std::abs(value));
  }
  report.smallest_coefficient = std::min(report.smallest_coefficient, smallest);
  report.largest_coefficient = std::max(report.largest_coefficient, largest);
  report.largest_side = std::max(report.largest_side, largest_finite(row.lower, row.upper));
  for (const double side : {row.lower, row.upper}) {
    if (side != 0) smallest = std::min(smallest, std::abs(side));
  }
  report.leverage = std::max(report.leverage, largest / std::max(1.0, smallest));
  report.has_near_miss = report.has_near_miss || has_near_miss(row, variables);
}

}  // namespace

Conditioning conditioning_of(const Mip& mip) {
  Conditioning report;
  for (const Variable& variable : mip.variables) {
    report.largest_bound = std::max(report.largest_bound, largest_finite(variable.lower, variable.upper));
  }
  for (const Row& row : mip.rows) add_row(row, mip.variables, report);
  return report;
}

bool has_large_values(const Mip& mip, std::span<const double> x) {
  constexpr double kLargeTerm = 1e9;
  for (int j = 0; j < mip.variable_count(); ++j) {
    if (mip.variables[j].integer && std::abs(x[j]) >= kLargeValue) return true;
  }
  const auto is_large = [&](const Term& term) { return std::abs(term.value * x[term.index]) > kLargeTerm; };
  return std::ranges::any_of(mip.rows, [&](const Row& row) { return std::ranges::any_of(row.terms, is_large); });
}

double far_from(std::span<const double> x) {
  constexpr double kMargin = 1000;
  double far = kLargeValue;
  for (const double value : x) far = std::max(far, kMargin * std::abs(value));
  return far;
}

void drop_bounds_beyond(double far, Variable& variable) {
  if (variable.lower <= -far) variable.lower = -kInfinity;
  if (variable.upper >= far) variable.upper = kInfinity;
}

}  // namespace cleave
