// Decides a close ranking by experiment: each contender gets the same short run of column generation. It replaces the
// best proposal only if its Lagrangian bound exceeds that one's restricted master value, which estimates the
// Dantzig-Wolfe bound from above. Comparing the two bounds would favour weak decompositions, which converge sooner.
#pragma once

#include <vector>

#include "detect/canonical_order.h"
#include "detect/ranking.h"

namespace cleave::detection {

// Moves the winner to the front of `ranked`. Does nothing unless the best has a contender and the model is small.
void try_contenders(std::vector<RatedProposal>& ranked, const SortedMip& sorted, const Deadline& deadline);

}  // namespace cleave::detection
