#include "reformulation/split.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "model/sparse.h"

namespace cleave {

SplitModel split_linking_variables(Mip mip, const Decomposition& decomposition) {
  const int variable_count = mip.variable_count();
  SplitModel split{.original_of = std::vector<int>(variable_count)};
  std::iota(split.original_of.begin(), split.original_of.end(), 0);
  std::vector<int> latest_copy = split.original_of;
  std::vector<int> latest_block(variable_count, -1);
  std::vector<bool> in_block(mip.row_count());
  std::vector<Row> copy_rows;

  for (int b = 0; b < count(decomposition.blocks); ++b) {
    std::vector<int> rows;
    for (const int i : decomposition.blocks[b]) {
      if (mip.rows[i].terms.empty()) continue;  // it says nothing about a block, so the master checks it
      for (Term& term : mip.rows[i].terms) {
        const int j = term.index;
        if (latest_block[j] >= 0 && latest_block[j] != b) {
          const int copy = mip.variable_count();
          mip.variables.push_back(mip.variables[j]);
          mip.variables.back().cost = 0;
          split.original_of.push_back(j);
          split.linking_variable_count += latest_copy[j] == j ? 1 : 0;
          copy_rows.push_back({{{latest_copy[j], 1}, {copy, -1}}, 0, 0});
          latest_copy[j] = copy;
        }
        latest_block[j] = b;
        term.index = latest_copy[j];
      }
      normalize(mip.rows[i].terms);
      in_block[i] = true;
      rows.push_back(i);
    }
    if (!rows.empty()) split.block_rows.push_back(std::move(rows));
  }

  split.copy_row_count = count(copy_rows);
  std::ranges::move(copy_rows, std::back_inserter(mip.rows));
  in_block.resize(mip.row_count());
  for (int i = 0; i < mip.row_count(); ++i) {
    if (!in_block[i]) split.master_rows.push_back(i);
  }
  split.mip = std::move(mip);
  return split;
}

std::vector<BlockClass> extract_blocks(const SplitModel& split) {
  std::vector<BlockClass> blocks;
  std::vector<int> local_of(split.mip.variable_count(), -1);
  for (const std::vector<int>& rows : split.block_rows) {
    std::vector<int> variables;
    for (const int i : rows) {
      for (const Term& term : split.mip.rows[i].terms) {
        if (std::exchange(local_of[term.index], 0) < 0) variables.push_back(term.index);
      }
    }
    std::ranges::sort(variables);

    Mip block;
    for (const int j : variables) {
      local_of[j] = block.variable_count();
      block.variables.push_back(split.mip.variables[j]);
    }
    block.rows.reserve(rows.size());
    for (const int i : rows) {
      for (Term& term : block.rows.emplace_back(split.mip.rows[i]).terms) term.index = local_of[term.index];
    }
    blocks.push_back({std::move(block), {std::move(variables)}});
  }
  return blocks;
}

}  // namespace cleave
