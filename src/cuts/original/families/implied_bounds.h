// Implied-bound cuts. If a row bounds x by u0 when the binary z is 0 and by u1 when it is 1, then
// x <= u0 + (u1 - u0) z. This is how a capacity row  w * x <= Q y  yields  x_j <= y.
#pragma once

#include <span>
#include <vector>

#include "cuts/original/budget.h"
#include "cuts/original/families/knapsack_row.h"

namespace cleave {

std::vector<Row> implied_bound_cuts(std::span<const KnapsackRow> knapsacks, std::span<const double> x, Budget& budget);

}  // namespace cleave
