// The objective that leads the auxiliary LP to a vertex near the master's solution (section 4.1 of Witt's thesis).
#pragma once

#include <span>
#include <vector>

#include "cuts/original/budget.h"
#include "model/mip.h"

namespace cleave {

// alpha * the face objective + (1 - alpha) * the cost, scaled to the same norm. The face objective is the total slack
// of the rows and bounds that are tight at `x`.
std::vector<double> convex_objective(const Mip& mip, std::span<const double> x, double alpha);

// How near `x` is to being a vertex: the rank of the rows and bounds that are tight there, over the rank of all.
double generic_alpha(const Mip& mip, std::span<const double> x, Budget& budget);

}  // namespace cleave
