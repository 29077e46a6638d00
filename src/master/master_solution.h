// A solution of a node's master LP, and the way from it back to the original variables.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "master/column.h"
#include "reformulation/reformulation.h"

namespace cleave {

struct MasterSolution {
  std::vector<WeightedColumn> columns;  // those of positive weight, without the node's fixed ones
  std::vector<ColumnPtr> fixed_columns;
  std::vector<double> values;  // of the master variables, with the fixed columns
};

double cost_of(const Column& column, const Reformulation& reformulation);

// `statics` are the values of the variables in no block.
MasterSolution combine(std::vector<WeightedColumn> columns, std::vector<ColumnPtr> fixed_columns,
                       std::span<const double> statics, const Reformulation& reformulation);

// A class's points that agree on the integer variables, merged: continuous variables are convexified, while the
// integer ones are discretised.
struct Pattern {
  SparseVector integers;
  SparseVector continuous;  // the points' weighted sum
  double weight = 0;
};

// For each class, its patterns in `columns`. A class of one member gets none, since its values say everything.
std::vector<std::vector<Pattern>> patterns_by_class(const std::vector<WeightedColumn>& columns,
                                                    const Reformulation& reformulation);

// One for each block, of a solution in the original variables.
std::vector<Column> columns_of(std::span<const double> x, const Reformulation& reformulation);

// The values of the original variables, if `solution` is integral within the tolerance. They are not yet checked.
std::optional<std::vector<double>> to_original(const MasterSolution& solution, const Reformulation& reformulation);

}  // namespace cleave
