#include "report/block_layout.h"

#include <algorithm>

#include "model/sparse.h"

namespace cleave {

BlockLayout::BlockLayout(const Model& model, const Decomposition& decomposition)
    : block_count(count(decomposition.blocks)),
      of_row(model.rows.size(), kMaster),
      of_variable(model.variables.size(), kMaster) {
  for (int b = 0; b < block_count; ++b) {
    for (const int i : decomposition.blocks[b]) {
      of_row[i] = b;
      for (const auto& [j, value] : model.rows[i].terms) {
        if (value != 0) of_variable[j] = of_variable[j] == kMaster || of_variable[j] == b ? b : kLinking;
      }
    }
  }
}

const std::vector<int>& variables_of(const BlockGroup& group, const BlockPattern& pattern) {
  return group.variables[std::ranges::find(group.blocks, pattern.blocks.front()) - group.blocks.begin()];
}

}  // namespace cleave
