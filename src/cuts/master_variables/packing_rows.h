// The master rows from which cuts on master variables are made: those that bound a sum of non-negative integers.
#pragma once

#include <vector>

#include "reformulation/reformulation.h"

namespace cleave {

// terms * x <= side, with positive integer coefficients on bounded, non-negative integer variables of blocks.
struct PackingRow {
  SparseVector terms;  // on the master variables
  int side = 1;
};

// Whether it is a small non-negative integer variable of a block, as those of a cut's ColumnFunction must be.
bool is_small_block_integer(const Reformulation& reformulation, int master_variable);

// A row's other non-negative terms are left out, which only weakens it.
std::vector<PackingRow> find_packing_rows(const Reformulation& reformulation);

}  // namespace cleave
