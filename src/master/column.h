// The master's columns, and the rows that cuts and branching add to it. Both are immutable and shared between nodes.
#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "cleave/model.h"
#include "model/sparse.h"
#include "pricing/column_function.h"

namespace cleave {

// A point or a ray of a class's block.
struct Column {
  int block_class = 0;
  bool is_ray = false;
  SparseVector values;  // in the block's own variables, sorted

  std::uint64_t hash() const { return mix(hash_of(values), 2 * block_class + (is_ray ? 1 : 0)); }
  friend bool operator==(const Column&, const Column&) = default;
};

using ColumnPtr = std::shared_ptr<const Column>;

struct WeightedColumn {
  ColumnPtr column;
  double weight = 0;
};

struct ClassFunction {
  int block_class = 0;
  ColumnFunction function;

  friend bool operator==(const ClassFunction&, const ClassFunction&) = default;
};

// A row has terms or functions, never both. Terms only change the pricing objective, while a function reaches pricing
// as a term of its own (Witt, section 3.3).
struct MasterRow {
  Row row;  // on the master variables
  // At most one a class, all of one kind and denominator. A ray's coefficient is 0.
  std::vector<ClassFunction> functions;
  bool is_cut = false;  // holds for every solution, so the master may drop it

  // Whether it is a branching row in the original variables, and so binds every solution of its node.
  bool is_plain() const { return !is_cut && functions.empty(); }
  friend bool operator==(const MasterRow&, const MasterRow&) = default;
};

using MasterRowPtr = std::shared_ptr<const MasterRow>;

}  // namespace cleave
