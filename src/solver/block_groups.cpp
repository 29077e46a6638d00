#include "solver/block_groups.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <map>
#include <utility>

#include "model/mip.h"
#include "model/numerics.h"
#include "model/sparse.h"
#include "reformulation/identical_blocks.h"
#include "reformulation/split.h"

namespace cleave {
namespace {

// For each split variable of a block, that block's index in `decomposition`.
std::vector<int> blocks_of_variables(const SplitModel& split, const Decomposition& decomposition) {
  std::vector<int> block_of(split.mip.variable_count(), -1);
  for (int b = 0; b < count(decomposition.blocks); ++b) {
    for (const int i : decomposition.blocks[b]) {
      for (const Term& term : split.mip.rows[i].terms) block_of[term.index] = b;
    }
  }
  return block_of;
}

std::vector<BlockGroup> identical_blocks(const Model& model, const Decomposition& decomposition,
                                         const Deadline& deadline) {
  const SplitModel split = split_linking_variables(to_mip(model), decomposition);
  const std::vector<int> block_of = blocks_of_variables(split, decomposition);
  std::vector<BlockGroup> groups;
  std::vector<bool> grouped(decomposition.blocks.size());
  for (BlockClass& block_class : merge_identical_blocks(extract_blocks(split), split, deadline)) {
    BlockGroup& group = groups.emplace_back(BlockGroup{.variables = std::move(block_class.members)});
    for (std::vector<int>& variables : group.variables) {
      group.blocks.push_back(block_of[variables.front()]);
      grouped[group.blocks.back()] = true;
      for (int& j : variables) j = split.original_of[j];
    }
  }
  for (int b = 0; b < count(grouped); ++b) {
    if (!grouped[b]) groups.push_back({.blocks = {b}, .variables = {std::vector<int>()}});  // its rows are empty
  }
  std::ranges::sort(groups, {}, [](const BlockGroup& group) { return group.blocks.front(); });
  return groups;
}

std::vector<BlockPattern> patterns_of(const BlockGroup& group, std::span<const double> values) {
  std::vector<BlockPattern> patterns;
  std::map<std::vector<std::pair<int, double>>, int> known;  // by values that are rounded, to ignore the LP's noise
  for (int member = 0; member < count(group.blocks); ++member) {
    SparseVector nonzeros;
    std::vector<std::pair<int, double>> key;
    for (int position = 0; position < count(group.variables[member]); ++position) {
      const double value = values[group.variables[member][position]];
      if (std::abs(value) <= kZeroTolerance) continue;
      nonzeros.push_back({position, value});
      key.emplace_back(position, std::rint(value / kZeroTolerance));
    }
    const auto [entry, is_new] = known.try_emplace(std::move(key), count(patterns));
    if (is_new) patterns.push_back({.values = std::move(nonzeros)});
    patterns[entry->second].blocks.push_back(group.blocks[member]);
  }
  std::ranges::stable_sort(patterns, std::greater(), [](const BlockPattern& pattern) { return pattern.blocks.size(); });
  return patterns;
}

}  // namespace

std::vector<BlockGroup> block_groups(const Model& model, const Decomposition& decomposition,
                                     std::span<const double> values, const Deadline& deadline) {
  if (decomposition.blocks.empty()) return {};
  std::vector<BlockGroup> groups = identical_blocks(model, decomposition, deadline);
  if (values.empty()) return groups;
  for (BlockGroup& group : groups) group.patterns = patterns_of(group, values);
  return groups;
}

}  // namespace cleave
