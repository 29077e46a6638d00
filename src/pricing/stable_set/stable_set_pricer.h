// Prices a block whose points are the stable sets of a graph, as in colouring: binary variables, rows that allow at
// most one of their variables, and perhaps an on/off variable that the others imply.
#pragma once

#include <memory>

#include "model/mip.h"
#include "pricing/pricer.h"

namespace cleave {

// Null for any other block. It takes the rows of Ryan-Foster branching, and the terms of rank-1 and clique cuts.
// It declines everything if the block has more than VertexSet::kMostVertices variables.
std::unique_ptr<Pricer> make_stable_set_pricer(const Mip& block);

}  // namespace cleave
