// Coefficient tightening (Savelsbergh, "Preprocessing and probing techniques for mixed integer programming problems").
// It changes no solution but strengthens the LP relaxation. Pricing sees a block's hull anyway, so only the compact
// method gains from it.
#pragma once

#include "model/mip.h"

namespace cleave {

// Shrinks each coefficient of an integer variable that is larger than it takes to switch its inequality off. False if
// the bounds show `mip` to be infeasible.
bool tighten_coefficients(Mip& mip);

}  // namespace cleave
