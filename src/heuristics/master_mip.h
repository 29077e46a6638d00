// The restricted master as a MIP: the best whole choice among the columns at hand.
#pragma once

#include <span>

#include "master/master_solution.h"
#include "state/incumbent.h"

namespace cleave {

// Returns its work. It knows only the model's own master rows, so the columns may come from any node.
Work solve_master_as_mip(const Reformulation& reformulation, std::span<const ColumnPtr> columns, Work budget,
                         const Deadline& deadline, Incumbent& incumbent);

}  // namespace cleave
