#include "model/checker.h"

#include <algorithm>
#include <cmath>
#include <functional>

#include "model/numerics.h"
#include "model/sparse.h"

namespace cleave {
namespace {

// A plain sum would hide a violation behind the rounding of large terms.
double activity_of(const Row& row, std::span<const double> x) {
  SafeSum sum;
  for (const auto& [j, value] : row.terms) {
    if (x[j] != 0) sum.add_product(value, x[j]);
  }
  return sum.value();
}

}  // namespace

double objective_value(std::span<const Variable> variables, double constant, std::span<const double> x) {
  SafeSum sum;
  sum.add(constant);
  for (int j = 0; j < count(variables); ++j) {
    if (variables[j].cost != 0 && x[j] != 0) sum.add_product(variables[j].cost, x[j]);
  }
  return sum.value();
}

std::vector<Violation> find_violations(std::span<const Variable> variables, std::span<const Row> rows,
                                       std::span<const double> x, const Accuracy& accuracy) {
  std::vector<Violation> violations;
  const auto check_range = [&](Violation::Kind kind, int index, double value, double lower, double upper) {
    const double amount = std::isfinite(value) ? relative_violation(value, lower, upper) : kInfinity;
    if (amount > accuracy.feasibility) violations.push_back({kind, index, value, amount});
  };
  for (int j = 0; j < count(variables); ++j) {
    check_range(Violation::Kind::kBound, j, x[j], variables[j].lower, variables[j].upper);
    if (variables[j].integer && std::isfinite(x[j]) && fractionality(x[j]) > accuracy.integrality) {
      violations.push_back({Violation::Kind::kIntegrality, j, x[j], fractionality(x[j])});
    }
  }
  for (int i = 0; i < count(rows); ++i) {
    check_range(Violation::Kind::kRow, i, activity_of(rows[i], x), rows[i].lower, rows[i].upper);
  }
  std::ranges::stable_sort(violations, std::greater{}, &Violation::amount);
  return violations;
}

double strict_violation(const Row& row, std::span<const Variable> variables, std::span<const double> x) {
  constexpr double kBigM = 1e3;  // times the row's smallest coefficient
  constexpr double kLargestSize = 1e4;
  const double activity = activity_of(row, x);
  if (!std::isfinite(activity)) return kInfinity;
  const double side = activity < row.lower ? row.lower : std::min(activity, row.upper);
  if (activity == side) return 0;
  double smallest = kInfinity;
  for (const Term& term : row.terms) smallest = std::min(smallest, std::abs(term.value));
  double size = 0;
  double magnitude = 0;
  for (const auto& [j, value] : row.terms) {
    const bool big_m = variables[j].integer && std::abs(value) > kBigM * smallest;
    size += std::abs(value * x[j]) * (big_m ? kZeroTolerance : 1);  // what is left covers its rounding error
    magnitude += std::abs(value * x[j]);
  }
  size = std::min(size, kLargestSize + rounding_error(magnitude) / kFeasibilityTolerance);
  return std::abs(activity - side) / std::max(1.0, std::min(size, std::abs(side)));
}

bool is_acceptable(std::span<const Variable> variables, std::span<const Row> rows, std::span<const double> x,
                   double feasibility) {
  // A checker that rounds differently must pass it too.
  const double allowed = 0.99 * feasibility;
  return find_violations(variables, {}, x, {.feasibility = allowed}).empty() &&
         std::ranges::all_of(rows, [&](const Row& row) { return strict_violation(row, variables, x) <= allowed; });
}

}  // namespace cleave
