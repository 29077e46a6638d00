#include "pricing/knapsack/integer_row.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "model/numerics.h"

namespace cleave::knapsack {
namespace {

constexpr double kLargestActivity = 0x1p59;  // sums of a few activities fit in 64 bits
constexpr double kLargestRatio = 1e9;        // a larger denominator cannot be told from rounding
// How many roundings a coefficient or a side may have been through, in scaling and in presolve.
constexpr int kRoundings = 28;

// The least q that makes q * ratio an integer, from the continued fraction; above kLargestRatio if there is none.
double denominator_of(double ratio) {
  double previous = 0;
  double denominator = 1;
  double rest = ratio;
  while (denominator <= kLargestRatio &&
         fractionality(denominator * ratio) > rounding_error(denominator * ratio, kRoundings)) {
    rest = 1 / (rest - std::floor(rest));
    previous = std::exchange(denominator, std::floor(rest) * denominator + previous);
  }
  return denominator;
}

// The largest number of which all coefficients are multiples, or 0.
double common_unit(const SparseVector& terms) {
  if (terms.empty()) return 1;
  const auto whole = [](const Term& term) { return fractionality(term.value) == 0 && std::abs(term.value) < 0x1p53; };
  if (std::ranges::all_of(terms, whole)) {
    Weight divisor = 0;
    for (const Term& term : terms) divisor = std::gcd(divisor, static_cast<Weight>(term.value));
    return static_cast<double>(divisor);
  }
  const double first = std::abs(terms.front().value);
  double parts = 1;
  for (const Term& term : terms) {
    const double ratio = std::abs(term.value) / first * parts;
    const double denominator = denominator_of(ratio);
    parts *= denominator;
    if (std::max(parts, ratio * denominator) > kLargestRatio) return 0;
  }
  return first / parts;
}

// A row's unfixed part.
struct FreePart {
  SparseVector terms;
  double fixed_activity = 0;
  double least = 0;
  double most = 0;
  double magnitude = 0;    // bounds the absolute activity of any subset of the terms
  double total_reach = 0;  // the same with coefficients of 1
  double smallest_coefficient = kInfinity;
};

FreePart free_part(const Row& row, std::span<const Variable> variables) {
  FreePart part;
  for (const auto& [j, value] : row.terms) {
    const Variable& variable = variables[j];
    if (variable.lower == variable.upper || value == 0) {
      part.fixed_activity += value * variable.lower;
      continue;
    }
    const double reach = std::max(std::abs(variable.lower), std::abs(variable.upper));
    part.terms.push_back({j, value});
    part.least += value * (value > 0 ? variable.lower : variable.upper);
    part.most += value * (value > 0 ? variable.upper : variable.lower);
    part.magnitude += std::abs(value) * reach;
    part.total_reach += reach;
    part.smallest_coefficient = std::min(part.smallest_coefficient, std::abs(value));
  }
  return part;
}

}  // namespace

std::optional<IntegerRow> to_integer_row(const Row& row, std::span<const Variable> variables) {
  const FreePart part = free_part(row, variables);
  const double tolerance = kRowSlack * std::min(1.0, part.smallest_coefficient);
  double unit = common_unit(part.terms);
  if (part.magnitude > unit * kLargestActivity) {
    unit = std::exp2(std::ceil(std::log2(part.magnitude / kLargestActivity)));
    if (unit * part.total_reach > tolerance) return std::nullopt;
  }

  const bool negate = part.most - (row.lower - part.fixed_activity) < (row.upper - part.fixed_activity) - part.least;
  const double sign = negate ? -1 : 1;
  const auto units_below = [&](double side, double fixed_activity) {
    const double slack = tolerance + rounding_error(std::abs(side) + std::abs(fixed_activity), kRoundings);
    const double units = std::floor((side - fixed_activity + slack) / unit);
    return static_cast<Weight>(std::clamp(units, -2 * kLargestActivity, 2 * kLargestActivity));
  };
  IntegerRow result{std::vector<Weight>(variables.size()),
                    -units_below(negate ? row.upper : -row.lower, -sign * part.fixed_activity),
                    units_below(negate ? -row.lower : row.upper, sign * part.fixed_activity)};
  for (const auto& [j, value] : part.terms) result.weights[j] = std::llround(sign * value / unit);
  return result;
}

}  // namespace cleave::knapsack
