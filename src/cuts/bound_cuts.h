// A Lagrangian bound as rows of the compact model (Chen, Günlük and Lodi, "Recovering Dantzig-Wolfe bounds by cutting
// planes").
//
// Under the duals that prove the bound, the cost is a combination of master rows plus each block's pricing objective.
// So the LP relaxation reaches the bound once it has the cuts among those rows and, for each block, the reduced-cost
// cut
//
//   pricing objective * x >= pricing bound.
#pragma once

#include <vector>

#include "master/solved_node.h"

namespace cleave {

// Rows on the original variables under which the LP relaxation is worth at least `bound`.
struct BoundCuts {
  std::vector<Row> rows;
  double bound = -kInfinity;
};

// `root` has no decisions and no non-robust cuts. Bounds that propagation has found there become rows too.
BoundCuts bound_cuts(const Reformulation& reformulation, const SolvedNode& root);

}  // namespace cleave
