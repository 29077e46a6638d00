// Lifted cover cuts. A cover is a set of binary items that do not fit together, so one of them must stay out. The other
// items are then lifted exactly, one by one, in the order of Gu, Nemhauser and Savelsbergh, "Lifted cover inequalities
// for 0-1 integer programs: computation": fractional items up, items at 1 down, items at 0 up.
// Where few items are fractional, the most violated inequality on those is lifted in the same way.
#pragma once

#include <span>
#include <vector>

#include "cuts/original/budget.h"
#include "cuts/original/families/knapsack_row.h"

namespace cleave {

// Items at 0 are lifted in the order of rising `price`, which is by variable; the earlier get the larger coefficients.
std::vector<Row> knapsack_cover_cuts(std::span<const KnapsackRow> knapsacks, std::span<const double> x,
                                     std::span<const double> price, Budget& budget);

}  // namespace cleave
