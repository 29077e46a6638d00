// A short search of a MIP in which most variables are fixed. It uses Cleave's own branch-and-bound, whose nodes are so
// much cheaper than Cbc's that it finds better solutions within such a budget.
#pragma once

#include <optional>
#include <vector>

#include "model/propagator.h"

namespace cleave {

struct RestrictedLimits {
  double cutoff = kInfinity;  // only better solutions are sought
  Work work = kUnlimitedWork;
  bool best_first = true;  // or else depth-first
  Deadline deadline;
};

struct RestrictedOutcome {
  std::optional<std::vector<double>> solution;  // the best below the cutoff, in the variables of the whole MIP
  bool finished = false;
  Work root_work = 0;  // of the first LP; 0 if there was none
  Work work = 0;
};

// Searches `mip` within `bounds`, which some solution must meet: a row whose variables are all fixed is not looked at.
RestrictedOutcome search_restriction(const Mip& mip, const Propagator& bounds, const RestrictedLimits& limits);

}  // namespace cleave
