// Which rows of a model form which block.
#pragma once

#include <vector>

namespace cleave {

// A row that no block lists belongs to the master. A variable in the rows of several blocks links them, and one in
// no block's rows lives in the master.
struct Decomposition {
  // For each block, the indices of its rows. A row is in at most one block.
  std::vector<std::vector<int>> blocks;
  // Rows in no block that need not stay in the master: detection may put them in these blocks or in new ones.
  std::vector<int> open_rows;
};

}  // namespace cleave
