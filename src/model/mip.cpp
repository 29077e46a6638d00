#include "model/mip.h"

#include <algorithm>

#include "model/checker.h"
#include "model/sparse.h"

namespace cleave {

double Mip::objective(std::span<const double> x) const { return objective_value(variables, offset, x); }

Mip to_mip(const Model& model) {
  const double sign = objective_sign(model);
  Mip mip{model.variables, model.rows, sign * model.objective_constant};
  for (Variable& variable : mip.variables) variable.cost *= sign;
  for (Row& row : mip.rows) normalize(row.terms);
  return mip;
}

bool has_crossed_sides(const Mip& mip) {
  return std::ranges::any_of(mip.variables, [](const Variable& variable) { return variable.lower > variable.upper; }) ||
         std::ranges::any_of(mip.rows, [](const Row& row) { return row.lower > row.upper; });
}

std::vector<SparseVector> transpose(std::span<const Row> rows, int column_count) {
  std::vector<SparseVector> columns(column_count);
  for (int i = 0; i < count(rows); ++i) {
    for (const auto& [j, value] : rows[i].terms) columns[j].push_back({i, value});
  }
  return columns;
}

}  // namespace cleave
