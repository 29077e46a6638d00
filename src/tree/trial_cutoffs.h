// Lagrangian fixing is strong only under a tight cutoff, which a poor incumbent does not give. So the search may
// pretend to have a solution of some value, its aim. If a pass finds a better one, that is the optimum; if not, the aim
// is a proven bound, and the next pass aims higher. Each pass should take a few times the work of the one before, so
// that all those that fail cost less than the last.
#pragma once

#include "base/effort.h"
#include "model/objective_grid.h"

namespace cleave {

struct Aspiration {
  // The aim of the next pass, given the proven bound, the incumbent's value, the last pass's work and what a branching
  // typically gains. Infinite if it would be so near the incumbent that the pass might as well be the last.
  double next(const ObjectiveGrid& grid, double bound, double incumbent, Work last_pass, double branching_gain);

  double stride = 0;
  Work previous_pass = 0;
};

}  // namespace cleave
