// Two blocks are identical if a renaming of variables gives them the same rows, bounds and costs, and the same
// coefficients in each master row. The renaming is guessed by colour refinement, whatever the order of rows and
// variables, and then verified exactly; a missed match costs speed, never correctness.
#pragma once

#include <vector>

#include "reformulation/reformulation.h"
#include "reformulation/split.h"

namespace cleave {

// Takes classes of one member each. A block with an unbounded integer variable stays alone: branching on identical
// blocks needs finitely many integer points.
// After the deadline it merges only neighbours that are equal as listed.
std::vector<BlockClass> merge_identical_blocks(std::vector<BlockClass> blocks, const SplitModel& split,
                                               const Deadline& deadline = {});

}  // namespace cleave
