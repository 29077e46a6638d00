#include "cuts/separator.h"

#include <utility>

namespace cleave {

void keep_pricers_fast(std::vector<MasterCut>& cuts, const Lagrangian& lagrangian) {
  std::erase_if(cuts, [&](const MasterCut& cut) { return !lagrangian.welcomes(*cut.row); });
}

void add_cuts(Node& node, std::span<const MasterCut> cuts, CutCounts& counts) {
  std::vector<MasterRowPtr> rows;
  std::vector<BlockRow> block_rows;
  for (const MasterCut& cut : cuts) {
    ++counts[std::string(cut.family)];
    if (cut.in_pricing) {
      block_rows.push_back(*cut.in_pricing);
    } else {
      rows.push_back(cut.row);
    }
  }
  node.add_cuts(rows);
  if (!block_rows.empty()) node.decide({.block_rows = std::move(block_rows)});
}

}  // namespace cleave
