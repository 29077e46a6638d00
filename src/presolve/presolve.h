// Reductions that leave the blocks, their symmetry and the structures that the pricers know as they are. No variable
// is substituted or scaled, so the way back is exact. They keep an optimum, though not every solution, and leave it to
// the search to prove a model infeasible.
#pragma once

#include <optional>

#include "base/effort.h"
#include "cleave/decomposition.h"
#include "model/mip.h"
#include "presolve/postsolve.h"

namespace cleave {

// Reduces `mip` and renumbers `decomposition` to match. Empty if both stay as they were.
std::optional<Postsolve> presolve(Mip& mip, Decomposition& decomposition, const Deadline& deadline = {});

}  // namespace cleave
