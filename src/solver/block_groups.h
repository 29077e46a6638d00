// The solution as the user thinks of it: for each set of identical blocks, which patterns they take, and how often.
#pragma once

#include <span>
#include <vector>

#include "base/effort.h"
#include "cleave/decomposition.h"
#include "cleave/model.h"
#include "cleave/result.h"

namespace cleave {

// Works on the model as read, so it does not matter what presolve removed or which method ran. Each block is in one
// group, and the groups are ordered by their first blocks. A linking variable is listed in each block that uses it, and
// makes that block a group of one. `values` is empty if there is no solution. After the deadline, blocks that are
// identical only once reordered stay apart.
std::vector<BlockGroup> block_groups(const Model& model, const Decomposition& decomposition,
                                     std::span<const double> values, const Deadline& deadline = {});

}  // namespace cleave
