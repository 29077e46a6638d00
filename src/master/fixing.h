// Lagrangian fixing (Posta, Ferland and Michelon, "An exact method with variable fixing for solving the generalized
// assignment problem"). Moving a variable off its best value raises its block's pricing bound by a penalty. If the
// Lagrangian bound plus that penalty exceeds the cutoff, no better solution makes the move.
#pragma once

#include <vector>

#include "master/column_generation.h"

namespace cleave {

// `generation` lends its pricers.
std::vector<BoundChange> fix_by_penalties(ColumnGeneration& generation, const SolvedNode& solved, double cutoff);

}  // namespace cleave
