// Lagrangian fixing is strong only under a tight cutoff, which a poor incumbent does not give. So the tree is searched
// in passes, each under a trial cutoff, as if a solution of that value were known. If a pass finds a better one, that
// is the optimum. If not, the trial cutoff is a proven bound, and the next pass gets a higher one.
#pragma once

#include "base/effort.h"
#include "model/objective_grid.h"

namespace cleave {

struct TrialCutoffParameters {
  bool enabled = true;
  // Each pass should take this many times the work of the one before, so that all that fail cost less than the last.
  double growth = 4;
  double most_stride_change = 2;  // as a factor, from one pass to the next
  // The first stride errs on the small side, since a pass that is too tight costs almost nothing.
  double first_share_of_gap = 1.0 / 30;
  double first_share_of_bound = 5e-5;
  // A pass is worth it only if it leaves at most this share of the variables free that the incumbent's cutoff does.
  double most_left_free = 0.6;
};

struct Passes {
  bool under_way = false;
  double trial_cutoff = kInfinity;  // of the current pass, which seeks solutions worth less than this
  double proven = -kInfinity;       // by the passes before it
  Work work = 0;                    // of the current pass, or else of the last
  Work earlier_work = 0;            // of the pass before that
  double stride = 0;                // from the proven bound to the trial cutoff
};

// The next pass's trial cutoff, given the proven bound, the incumbent's value and what a branching typically gains. It
// is infinite if it would be so near the incumbent that the pass might as well be the last. Updates the stride.
double next_trial_cutoff(Passes& passes, const TrialCutoffParameters& parameters, const ObjectiveGrid& grid,
                         double bound, double incumbent, double branching_gain);

}  // namespace cleave
