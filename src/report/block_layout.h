// Where a decomposition puts each row and each variable.
#pragma once

#include <vector>

#include "cleave/decomposition.h"
#include "cleave/model.h"
#include "cleave/result.h"

namespace cleave {

struct BlockLayout {
  static constexpr int kLinking = -2;  // a variable of several blocks
  static constexpr int kMaster = -1;   // a row or variable of no block

  BlockLayout(const Model& model, const Decomposition& decomposition);

  int block_count = 0;
  std::vector<int> of_row;  // a block's index, or one of the above
  std::vector<int> of_variable;
};

// The variables of the first block that takes `pattern`.
const std::vector<int>& variables_of(const BlockGroup& group, const BlockPattern& pattern);

}  // namespace cleave
