#include "model/checker.h"

#include <algorithm>
#include <cmath>
#include <functional>

#include "model/sparse.h"
#include "model/tolerances.h"

namespace cleave {

std::vector<Violation> find_violations(std::span<const Variable> variables, std::span<const Row> rows,
                                       std::span<const double> x) {
  std::vector<Violation> violations;
  const auto check_range = [&](Violation::Kind kind, int index, double value, double lower, double upper) {
    const double amount = std::isfinite(value) ? relative_violation(value, lower, upper) : kInfinity;
    if (amount > kFeasibilityTolerance) violations.push_back({kind, index, value, amount});
  };
  for (int j = 0; j < count(variables); ++j) {
    check_range(Violation::Kind::kBound, j, x[j], variables[j].lower, variables[j].upper);
    if (variables[j].integer && std::isfinite(x[j]) && !is_integral(x[j])) {
      violations.push_back({Violation::Kind::kIntegrality, j, x[j], fractionality(x[j])});
    }
  }
  for (int i = 0; i < count(rows); ++i) {
    check_range(Violation::Kind::kRow, i, dot(rows[i].terms, x), rows[i].lower, rows[i].upper);
  }
  std::ranges::stable_sort(violations, std::greater{}, &Violation::amount);
  return violations;
}

}  // namespace cleave
