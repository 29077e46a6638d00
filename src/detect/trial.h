// Settles a close ranking by experiment: each rival gets the same short run of column generation. It takes the lead
// only if its bound passes the value that the leader's master came down to, since a weak decomposition is often quick.
#pragma once

#include <vector>

#include "detect/canonical_order.h"
#include "detect/ranking.h"

namespace cleave::detection {

// Moves the winner to the front of `ranked`. Does nothing unless the best has a rival, and both are small enough that
// no single step can run far beyond the budget.
void try_rivals(std::vector<Rated>& ranked, const SortedMip& sorted, const Deadline& deadline);

}  // namespace cleave::detection
