// The pricer for blocks of bounded integer variables with one knapsack row and any rows of two variables.
//
// An on/off variable splits the block into two cases. In each, a call goes through these steps:
//   item_map.h           the node's domain turns variables into items
//   core.h               the objective and the linear relaxation fix most of them
//   non_robust_duals.h   rows of two variables and priced terms are attached to the rest
//   table.h              a dynamic program solves or bounds the plain knapsack
//   search.h             a search guided by the table finds the best point, and varied further ones
#pragma once

#include <memory>

#include "model/mip.h"
#include "pricing/pricer.h"

namespace cleave {

// Null if the block is not of that kind. The pricer declines a domain with a row of more than two variables, a request
// whose core is too large to search, and everything if a bound exceeds 1e9 or the row does not fit in 64-bit integers.
std::unique_ptr<Pricer> make_knapsack_pricer(const Mip& block);

}  // namespace cleave
