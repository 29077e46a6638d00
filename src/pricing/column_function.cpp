#include "pricing/column_function.h"

#include <algorithm>
#include <cmath>

#include "model/sparse.h"

namespace cleave {

double evaluate(const ColumnFunction& function, const SparseVector& point) {
  if (const auto* rounded = std::get_if<RoundedSum>(&function)) {
    double sum = 0;
    for (const auto& [variable, weight] : rounded->weights) sum += weight * value_at(point, variable);
    return std::floor((sum + 0.5) / rounded->denominator);
  }
  const auto holds = [&](const ComponentBound& bound) { return bound.holds(value_at(point, bound.variable)); };
  const auto met = [&](const auto& bounds) { return std::ranges::all_of(bounds, holds); };
  return std::ranges::any_of(std::get<Indicator>(function).alternatives, met) ? 1.0 : 0.0;
}

}  // namespace cleave
