// Solves an LP once, and believes only what the duals prove. Slower than Lp, and meant for badly scaled models.
#pragma once

#include <span>
#include <vector>

#include "base/effort.h"
#include "model/mip.h"

namespace cleave {

struct CheckedLp {
  double bound = -kInfinity;         // proven, with the offset; infinite if the LP is infeasible
  std::vector<double> values;        // of the last solve that ended optimal; empty if none did
  std::vector<unsigned char> basis;  // of that solve, in Clp's terms
  Work work = 0;
};

// The LP relaxation of `mip`, with its rows met to a tenth of `feasibility`. Integer variables with equal bounds move
// to the sides, so that no tolerance of the LP applies to them; a row that has no other variables is ignored.
CheckedLp solve_checked(const Mip& mip, double feasibility, const Deadline& deadline,
                        std::span<const unsigned char> basis = {});

}  // namespace cleave
