// Prices overlapping knapsack rows that hold too many items at a time for a whole decision diagram. Each call builds
// only the part of the diagram that may beat the best point known: the LP's reduced costs fix some items, and beam
// searches of growing width decide the others, until one is wide enough to be a proof.
#pragma once

#include <memory>

#include "model/mip.h"
#include "pricing/pricer.h"

namespace cleave {

// Null unless the variables are binary and the rows are knapsack rows with whole, positive weights. It declines domains
// with rows, requests with terms, exact requests whose search outgrows its memory, and everything if the block or its
// numbers are too large.
std::unique_ptr<Pricer> make_packing_pricer(const Mip& block);

}  // namespace cleave
