// The solver's own form of a model: minimised, and without names.
#pragma once

#include <span>
#include <vector>

#include "cleave/model.h"

namespace cleave {

// min offset + cost * x subject to the rows, the bounds and integrality.
struct Mip {
  std::vector<Variable> variables;
  std::vector<Row> rows;
  double offset = 0;

  int variable_count() const { return static_cast<int>(variables.size()); }
  int row_count() const { return static_cast<int>(rows.size()); }
  double objective(std::span<const double> x) const;
};

// +1 when minimising and -1 when maximising: the factor between a Model's values and its Mip's.
inline double objective_sign(const Model& model) { return model.sense == Sense::kMinimize ? 1.0 : -1.0; }

// Keeps the order of variables and rows. Each row's terms are sorted by index and hold no zero.
Mip to_mip(const Model& model);

// Whether some lower bound or side lies above its upper one.
bool has_crossed_sides(const Mip& mip);

// For each of `column_count` columns, its non-zeros in `rows`, indexed by row.
std::vector<SparseVector> transpose(std::span<const Row> rows, int column_count);

}  // namespace cleave
