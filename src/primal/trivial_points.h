// Points that need no search.
#pragma once

#include <vector>

#include "state/incumbent.h"

namespace cleave {

// Each variable at the value nearest to `target` that its bounds and integrality allow, or to 0 if that is infinite.
std::vector<double> point_nearest(const Mip& mip, double target);

// Offers those that are feasible of: all variables nearest to 0, all at their lower bounds, and all at their upper
// bounds. Returns its work.
Work try_trivial_points(const Mip& mip, Incumbent& incumbent);

}  // namespace cleave
