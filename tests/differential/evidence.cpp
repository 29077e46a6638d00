#include "differential/evidence.h"

#include <algorithm>
#include <cmath>
#include <cstddef>

namespace cleave::testing {
namespace {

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
  return std::ranges::all_of(model.rows, [&](const Row& row) {
    long double activity = 0;
    for (const auto& [j, value] : row.terms) activity += static_cast<long double>(value) * x[j];
    return holds(activity, row.lower, row.upper);
  });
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
