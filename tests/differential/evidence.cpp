#include "differential/evidence.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <numeric>
#include <vector>

namespace cleave::testing {
namespace {

// Terms of 1e17 can cancel, and then even a long double's rounding exceeds the tolerance. So each product is split into
// two doubles, and they are added from the largest down.
long double activity_of(const Row& row, std::span<const double> x) {
  std::vector<double> parts;
  for (const auto& [j, value] : row.terms) {
    if (!std::isfinite(value * x[j])) return value * x[j];
    parts.insert(parts.end(), {value * x[j], std::fma(value, x[j], -(value * x[j]))});
  }
  std::ranges::sort(parts, std::greater{}, [](double part) { return std::abs(part); });
  return std::accumulate(parts.begin(), parts.end(), 0.0L);
}

// `slack` says by how much a side may be missed.
bool is_within(const Model& model, std::span<const double> x, double (*slack)(double side)) {
  const auto holds = [&](long double value, double lower, double upper) {
    return std::isfinite(value) && (value >= lower || lower - value <= slack(lower)) &&
           (value <= upper || value - upper <= slack(upper));
  };
  if (x.size() != model.variables.size()) return false;
  for (std::size_t j = 0; j < x.size(); ++j) {
    const Variable& variable = model.variables[j];
    if (!holds(x[j], variable.lower, variable.upper) || (variable.integer && x[j] != std::rint(x[j]))) return false;
  }
  return std::ranges::all_of(model.rows,
                             [&](const Row& row) { return holds(activity_of(row, x), row.lower, row.upper); });
}

}  // namespace

bool is_tolerable(const Model& model, std::span<const double> x) {
  return is_within(model, x, [](double side) { return 1e-6 * std::max(1.0, std::abs(side)); });
}

bool is_exact(const Model& model, std::span<const double> x) {
  return is_within(model, x, [](double side) { return 1e-13 + 1e-15 * std::abs(side); });
}

Value objective_at(const Model& model, std::span<const double> x) {
  Value value{model.objective_constant, std::abs(model.objective_constant)};
  for (std::size_t j = 0; j < x.size(); ++j) {
    value.sum += model.variables[j].cost * x[j];
    value.magnitude += std::abs(model.variables[j].cost * x[j]);
  }
  return value;
}

}  // namespace cleave::testing
