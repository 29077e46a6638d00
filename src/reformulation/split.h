// Makes the blocks disjoint. A variable that several blocks use stays in the first, each further block gets a copy
// without cost, and a master row ties each copy to the one before.
#pragma once

#include <vector>

#include "cleave/decomposition.h"
#include "model/mip.h"
#include "reformulation/reformulation.h"

namespace cleave {

struct SplitModel {
  Mip mip;
  std::vector<int> original_of;
  std::vector<std::vector<int>> block_rows;  // none of them empty
  std::vector<int> master_rows;              // the rows that tie copies come last
  int copy_row_count = 0;
  int linking_variable_count = 0;
};

SplitModel split_linking_variables(Mip mip, const Decomposition& decomposition);

// Each block as a class of its own.
std::vector<BlockClass> extract_blocks(const SplitModel& split);

}  // namespace cleave
