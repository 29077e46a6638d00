// States a pricing problem as a plain MIP.
#pragma once

#include <vector>

#include "model/mip.h"
#include "pricing/pricer.h"

namespace cleave {

// The block within `domain`, without costs.
Mip restrict_block(const Mip& block, const BlockDomain& domain);

// Adds variables and rows to `mip` so that one of its integer variables equals `function`, and returns that variable.
// The new variables are determined by the old ones, so the price may have either sign.
int linearize(const ColumnFunction& function, Mip& mip);

}  // namespace cleave
