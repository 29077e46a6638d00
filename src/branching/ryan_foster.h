// Ryan-Foster branching, for identical blocks that share out items.
//
// Let at most one block hold item i. If item j is as unique, then either the two are always together or always apart.
// If j may occur several times, then the block with i holds either at least t of j, or fewer. Each child is a row in
// pricing, so the master keeps its shape and the blocks stay identical.
#pragma once

#include <span>
#include <vector>

#include "branching/candidate.h"
#include "master/master_solution.h"

namespace cleave {

// For each master variable, whether it is binary and the master rows allow at most one member of its class a 1.
std::vector<bool> find_unique_items(const Reformulation& reformulation);

// At most `limit`, the most promising first: evenly split pairs of variables whose `importance` is high.
std::vector<Candidate> ryan_foster_candidates(const Reformulation& reformulation, const std::vector<bool>& unique,
                                              const std::vector<std::vector<Pattern>>& patterns,
                                              std::span<const double> importance, int limit);

}  // namespace cleave
