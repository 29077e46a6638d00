// Rank-1 and clique cuts are found, remove the master's solution, and hold for every solution of the model.
#include <gtest/gtest.h>

#include <functional>

#include "cuts/master_variables/clique_separator.h"
#include "cuts/master_variables/rank1_separator.h"
#include "support/master_oracle.h"

namespace cleave::testing {
namespace {

enum class Family { kRank1, kLimitedRank1, kClique };

std::unique_ptr<Separator> make_separator(Family family, const Reformulation& reformulation) {
  if (family == Family::kClique) return std::make_unique<CliqueSeparator>(reformulation);
  CutSettings settings{.mode = CutMode::kListed};
  settings.limited_memory = family == Family::kLimitedRank1;
  return std::make_unique<Rank1Separator>(reformulation, settings);
}

double least_value(const std::vector<MasterSolution>& solutions, const Reformulation& reformulation) {
  double least = kInfinity;
  for (const MasterSolution& one : solutions) least = std::min(least, reformulation.master.objective(one.values));
  return least;
}

// Runs a few rounds at each model's root, so that pricing meets the cuts too. Returns the number of cuts.
int check_cuts(Family family, int models, const std::function<BlockModel(Random&)>& make) {
  int found = 0;
  for (int seed = 0; seed < models; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const BlockModel made = make(random);
    const auto root = solve_root(made, {.propagate = random.chance(0.5)});
    if (!root) continue;
    const std::unique_ptr<Separator> separator = make_separator(family, root->reformulation);
    std::vector<MasterSolution> solutions;
    for (int round = 0; round < 3 && root->solved.solved(); ++round) {
      const std::vector<MasterCut> cuts = separator->separate(root->solved, kUnlimitedWork);
      if (cuts.empty()) break;
      if (round == 0) solutions = all_solutions(made, root->reformulation);
      for (const MasterCut& cut : cuts) {
        EXPECT_FALSE(satisfies(root->solved.solution, *cut.row));
        EXPECT_TRUE(
            std::ranges::all_of(solutions, [&](const MasterSolution& one) { return satisfies(one, *cut.row); }));
        root->solved.node.add_cuts({&cut.row, 1});
      }
      found += count(cuts);
      root->solved = root->generation.solve(root->solved.node, {.converge = true});
      EXPECT_LE(root->solved.node.bound, least_value(solutions, root->reformulation) + 1e-6);
      for (const MasterCut& cut : cuts) EXPECT_TRUE(satisfies(root->solved.solution, *cut.row));
    }
  }
  return found;
}

class MasterVariableCuts : public ::testing::TestWithParam<Family> {};

TEST_P(MasterVariableCuts, Assignment) {
  EXPECT_GT(check_cuts(GetParam(), 60, [](Random& random) { return assignment_model(random, 7, 3); }), 5);
}

TEST_P(MasterVariableCuts, BinPacking) {
  EXPECT_GT(check_cuts(GetParam(), 25, [](Random& random) { return packing_model(random, 6, 3, 1, false, 0.1); }), 5);
}

TEST_P(MasterVariableCuts, CuttingStock) {
  EXPECT_GT(check_cuts(GetParam(), 30, [](Random& random) { return packing_model(random, 4, 3, 2, false); }), 0);
}

TEST_P(MasterVariableCuts, Selection) {
  EXPECT_GT(check_cuts(GetParam(), 60, [](Random& random) { return selection_model(random, 5, 2, 2); }), 0);
}

INSTANTIATE_TEST_SUITE_P(Families, MasterVariableCuts,
                         ::testing::Values(Family::kRank1, Family::kLimitedRank1, Family::kClique));

// The rows that tie copies are no packing rows, so only cliques apply.
TEST(CliqueCuts, LinkingVariables) {
  EXPECT_GT(check_cuts(Family::kClique, 150, [](Random& random) { return allocation_model(random, 12, 6, 1); }), 0);
}

}  // namespace
}  // namespace cleave::testing
