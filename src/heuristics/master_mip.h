// The restricted master as a MIP: the best whole choice among the columns at hand.
#pragma once

#include <span>

#include "master/subproblem.h"
#include "state/incumbent.h"

namespace cleave {

// Returns its work. The columns need not lie in the subproblem, whose decisions it ignores.
Work solve_master_as_mip(const Subproblem& subproblem, std::span<const ColumnPtr> columns, Work budget,
                         const Deadline& deadline, Incumbent& incumbent);

}  // namespace cleave
