// Branching on an original variable, or on its sum over identical blocks (Witt, section 2.3).
#pragma once

#include <vector>

#include "branching/candidate.h"
#include "master/solved_node.h"

namespace cleave {

// Where the new bound on a block's variable is enforced. In pricing it gives the stronger bound; in the master it
// leaves the block as it is. A sum over identical blocks always goes to the master.
enum class Enforcement { kPricing, kMaster };

// One for each integer master variable that is further than `tolerance` from an integer. Where the objective is just
// one sum over identical blocks, that sum is left out: bounding it makes the objective flat, and decides nothing.
std::vector<Candidate> variable_candidates(const Reformulation& reformulation, const SolvedNode& solved,
                                           Enforcement enforcement, double tolerance);

// One for each of the model's master rows that must be an integer and is not, such as "is this item packed at all?".
std::vector<Candidate> row_candidates(const Reformulation& reformulation, const MasterSolution& solution);

}  // namespace cleave
