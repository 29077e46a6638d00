// The rank of a sparse matrix, by Gaussian elimination that takes short rows and short columns first to keep it sparse.
#pragma once

#include <vector>

#include "cleave/model.h"
#include "cuts/original/budget.h"

namespace cleave {

// The rows are sorted by index. If the budget runs out, the rows that are left count as independent.
int sparse_rank(std::vector<SparseVector> rows, int column_count, Budget& budget);

}  // namespace cleave
