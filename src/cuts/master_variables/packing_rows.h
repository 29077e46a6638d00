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

// Whether the variable may appear in a ColumnFunction that does not fall as it grows from 0.
bool is_countable(const Reformulation& reformulation, int master_variable);

// A row's other non-negative terms are left out, which only weakens it.
std::vector<PackingRow> find_packing_rows(const Reformulation& reformulation);

}  // namespace cleave
