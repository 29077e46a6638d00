// Solves an LP once, with care for large and badly scaled numbers. Slower than Lp.
//
// Clp's tolerances are absolute, and it loses them among large numbers. So the LP is solved for the step from an origin
// near its solution, with the sides recomputed exactly (Gleixner, Steffy and Wolter, "Iterative refinement for linear
// programming"). Bounds far from the origin are left out until they prove to be needed.
#pragma once

#include <span>
#include <vector>

#include "base/effort.h"
#include "model/mip.h"

namespace cleave {

struct CheckedLp {
  double bound = -kInfinity;         // proven, with the offset; infinite if the LP is infeasible
  bool has_ray = false;              // a checked direction along which the costs fall without end
  std::vector<double> values;        // of the last solve that ended optimal; empty if none did
  std::vector<unsigned char> basis;  // of that solve, in Clp's terms; may be empty
  Work work = 0;
};

// The LP relaxation of `mip`, with its rows met to a tenth of `feasibility`. Integer variables with equal bounds move
// to the sides, so that no tolerance of the LP applies to them. `start` is the result for a similar LP of the same
// shape.
CheckedLp solve_checked(const Mip& mip, double feasibility, const Deadline& deadline, const CheckedLp& start = {});

}  // namespace cleave
