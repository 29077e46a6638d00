#include "solver/block_groups.h"

#include <algorithm>
#include <vector>

#include <gtest/gtest.h>

#include "cleave/solve.h"
#include "model/checker.h"
#include "model/mip.h"
#include "support/block_models.h"

namespace cleave {
namespace {

using testing::BlockModel;
using testing::Random;

// Writes the patterns over `values`, each moved on by `shift` blocks within its group.
std::vector<double> dealt_out(const std::vector<BlockGroup>& groups, std::vector<double> values, int shift) {
  for (const BlockGroup& group : groups) {
    for (const std::vector<int>& variables : group.variables) {
      for (const int j : variables) values[j] = 0;
    }
    for (const BlockPattern& pattern : group.patterns) {
      for (const int block : pattern.blocks) {
        const auto member =
            (std::ranges::find(group.blocks, block) - group.blocks.begin() + shift) % count(group.blocks);
        for (const auto& [position, value] : pattern.values) values[group.variables[member][position]] = value;
      }
    }
  }
  return values;
}

TEST(BlockGroups, HoldTheSolutionAndMayExchangeTheirPatterns) {
  int exchanged = 0;
  for (int seed = 0; seed < 60; ++seed) {
    Random random(seed);
    const auto [model, decomposition] =
        shuffled(seed % 2 == 0 ? packing_model(random, 4, 6, 2, false, 0)
                               : general_model(random, {.most_copies = 3, .most_linking = 2, .most_static = 2}),
                 random);
    const Result result = solve(model, decomposition, {.threads = 1, .method = Method::kPrice});
    const std::vector<BlockGroup> groups = block_groups(model, decomposition, result.values);
    std::size_t blocks = 0;
    for (const BlockGroup& group : groups) blocks += group.blocks.size();
    EXPECT_EQ(blocks, decomposition.blocks.size()) << seed;
    if (!result.objective) continue;
    EXPECT_EQ(dealt_out(groups, result.values, 0), result.values) << seed;
    const std::vector<double> moved = dealt_out(groups, result.values, 1);
    const Mip mip = to_mip(model);
    EXPECT_TRUE(is_feasible(mip.variables, mip.rows, moved)) << seed;
    EXPECT_NEAR(mip.objective(moved), mip.objective(result.values), 1e-9) << seed;
    exchanged += moved != result.values ? 1 : 0;
  }
  EXPECT_GE(exchanged, 20);
}

TEST(BlockGroups, KeepTheNumbersOfEmptyAndLinkedBlocks) {
  const Model model{
      .variables = std::vector<Variable>(4, {0, 9}),
      .rows = {{}, {{{0, 1}}, 0, 5}, {{{1, 1}}, 0, 5}, {{{2, 1}}, 0, 5}, {{{3, 1}}, 0, 5}, {{{3, 1}}, 0, 5}}};
  const Decomposition decomposition{{{0}, {1}, {2}, {3}, {4}, {5}}};
  const std::vector<BlockGroup> groups = block_groups(model, decomposition, std::vector{1e-12, 2.0, 2 + 1e-12, 3.0});
  ASSERT_EQ(groups.size(), 4U);
  EXPECT_EQ(groups[0].blocks, std::vector{0});
  EXPECT_EQ(groups[1].blocks, (std::vector{1, 2, 3}));
  ASSERT_EQ(groups[1].patterns.size(), 2U);
  EXPECT_EQ(groups[1].patterns[0].blocks, (std::vector{2, 3}));
  EXPECT_TRUE(groups[1].patterns[1].values.empty());
  for (const int linked : {2, 3}) {
    EXPECT_EQ(groups[linked].variables.front(), std::vector{3});
    EXPECT_EQ(groups[linked].patterns.front().values, (SparseVector{{0, 3}}));
  }
  EXPECT_TRUE(block_groups(model, decomposition, {})[1].patterns.empty());
}

}  // namespace
}  // namespace cleave
