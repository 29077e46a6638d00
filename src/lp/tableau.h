// The rows of the simplex tableau of an LP's current basis, on CoinUtils' LU factorisation.
#pragma once

#include <span>
#include <vector>

#include "lp/lp.h"

namespace cleave {

// For each of the `basic` variables, the multipliers with which the rows add up to its tableau row. Index j stands for
// column j, and column_count + i for the slack of row i. `rows` are the rows of `lp`. Empty if the basis is singular.
std::vector<SparseVector> tableau_multipliers(const Lp& lp, std::span<const Row> rows, std::span<const int> basic);

}  // namespace cleave
