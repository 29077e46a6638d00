#include "cuts/original/safety.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <numeric>

#include "model/numerics.h"
#include "model/sparse.h"

namespace cleave {
namespace {

constexpr int kMaxDenominator = 64;  // a larger one is more likely chance than structure
// Larger whole coefficients would harm the LP more than rounding the side gains.
constexpr double kMaxInteger = 1e4;
constexpr double kSmallestCoefficient = 1e-6;  // relative to the largest
constexpr double kLargestSide = 1e9;           // likewise
constexpr double kRelativeError = 1e-11;       // of a computed coefficient

// Gives `term` the coefficient `value` and moves the side so that the cut stays valid, if the variable's bounds allow.
bool change_coefficient(Term& term, double value, const Variable& variable, double& side) {
  const double change = value - term.value;
  if (change == 0) return true;
  const double bound = change > 0 ? variable.upper : variable.lower;
  if (std::isinf(bound)) return false;
  side += change * bound;
  term.value = value;
  return true;
}

// A small factor that makes all coefficients integers, or 0.
int common_denominator(const SparseVector& terms, std::span<const Variable> variables) {
  int denominator = 1;
  for (const auto& [j, value] : terms) {
    if (!variables[j].integer) return 0;
    int multiple = denominator;
    while (multiple <= kMaxDenominator && fractionality(multiple * value) > kZeroTolerance) multiple += denominator;
    if (multiple > kMaxDenominator) return 0;
    denominator = multiple;
  }
  return denominator;
}

bool make_integral(Row& cut, std::span<const Variable> variables) {
  const int factor = common_denominator(cut.terms, variables);
  if (factor == 0) return false;
  Row scaled{cut.terms, -kInfinity, factor * cut.upper};
  std::int64_t divisor = 0;
  for (Term& term : scaled.terms) {
    term.value *= factor;
    if (std::abs(term.value) > kMaxInteger) return false;
    if (!change_coefficient(term, std::rint(term.value), variables[term.index], scaled.upper)) return false;
    divisor = std::gcd(divisor, static_cast<std::int64_t>(term.value));
  }
  if (divisor == 0 || std::abs(scaled.upper) > kLargestSide) return false;
  for (Term& term : scaled.terms) term.value /= static_cast<double>(divisor);
  scaled.upper = floor_tolerant(scaled.upper / static_cast<double>(divisor));
  cut = std::move(scaled);
  return true;
}

// The largest finite magnitude among the variable's bounds, and at least 1.
double magnitude(const Variable& variable) {
  double size = 1;
  for (const double bound : {variable.lower, variable.upper}) {
    if (std::isfinite(bound)) size = std::max(size, std::abs(bound));
  }
  return size;
}

bool scale_and_relax(Row& cut, double largest, std::span<const Variable> variables) {
  const double scale = std::ldexp(1.0, -std::ilogb(largest));  // a power of two adds no error
  cut.upper *= scale;
  double activity = 0;
  for (Term& term : cut.terms) {
    const Variable& variable = variables[term.index];
    term.value *= scale;
    if (std::abs(term.value) < kSmallestCoefficient && !change_coefficient(term, 0, variable, cut.upper) &&
        !change_coefficient(term, std::copysign(kSmallestCoefficient, term.value), variable, cut.upper)) {
      return false;
    }
    activity += std::abs(term.value) * magnitude(variable);
  }
  cut.upper += kZeroTolerance + kRelativeError * (activity + std::abs(cut.upper));
  return std::abs(cut.upper) <= kLargestSide;
}

}  // namespace

bool make_safe(Row& cut, std::span<const Variable> variables) {
  normalize(cut.terms);
  double largest = 0;
  for (const Term& term : cut.terms) {
    if (!std::isfinite(term.value)) return false;
    largest = std::max(largest, std::abs(term.value));
  }
  if (largest < kZeroTolerance || !std::isfinite(cut.upper)) return false;
  if (!make_integral(cut, variables) && !scale_and_relax(cut, largest, variables)) return false;
  normalize(cut.terms);
  return true;
}

}  // namespace cleave
