// The general branching for identical blocks (Vanderbeck, "On Dantzig-Wolfe decomposition in integer programming and
// ways to perform branching in a branch-and-price algorithm"). The number of a class's blocks that meet some bounds on
// their integer variables is an integer. If any pattern's weight is fractional, some set of bounds gives a fractional
// number, so this rule makes the branching complete.
#pragma once

#include <vector>

#include "branching/candidate.h"
#include "master/master_solution.h"

namespace cleave {

// At most `limit`, each with as few bounds as the search finds. Empty only if all weights are integers.
std::vector<Candidate> component_bound_candidates(const std::vector<std::vector<Pattern>>& patterns, int limit);

}  // namespace cleave
