// Solves a MIP with unbounded integer variables by a finite search.
//
// If the relaxation goes on for ever in a direction that costs nothing, branching only pushes the LP's optimum further
// out, and the bound never rises. But let r be such a direction, integral on the integer variables. Then x - r is as
// good as x, so some optimal x lies within one step r of a constraint that r leads away from. Each such constraint
// gives a piece of the MIP that has fewer directions, and after a few splits no flat one is left.
#pragma once

#include "mip/mip_solver.h"

namespace cleave {

struct UnboundedOutcome {
  MipOutcome outcome;
  // A flat direction is left, because it has no short integral step or there were too many pieces. More work may then
  // never finish the search.
  bool open_ended = false;
};

// The costs must be bounded below on the relaxation.
UnboundedOutcome solve_in_pieces(const Mip& mip, const MipLimits& limits);

}  // namespace cleave
