// Exact separation from the convex hull of a small 0-1 knapsack, as in Avella, Boccia and Vasilyev, "A computational
// study of exact knapsack separation for the generalized assignment problem". A master's solution lies in that hull,
// so these cuts bring the auxiliary LP's vertex to it where covers no longer do.
#pragma once

#include <span>
#include <vector>

#include "cuts/original/budget.h"

namespace cleave {

// Small integer coefficients, one an item, of an inequality that `amounts` is likely to violate; the caller finds its
// side. Empty if the amounts lie in the hull or the items are too many.
std::vector<int> knapsack_facet(std::span<const double> weights, std::span<const double> amounts, double capacity,
                                Budget& budget);

}  // namespace cleave
