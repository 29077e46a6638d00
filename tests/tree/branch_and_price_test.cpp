// Branch-and-price as a strategy: its passes under trial cutoffs, and its pauses.
#include "tree/branch_and_price.h"

#include <map>

#include <gtest/gtest.h>

#include "support/reference_solver.h"
#include "support/solve_harness.h"

namespace cleave::testing {
namespace {

ObjectiveGrid whole_numbers() { return ObjectiveGrid(Mip{.variables = {{0, 1e6, 1, true}}}); }

TEST(TrialCutoffs, StartJustAboveTheBoundOnTheGrid) {
  Passes passes;
  EXPECT_EQ(next_trial_cutoff(passes, {}, whole_numbers(), 1000.3, 1100, 0), 1002);
  passes = {};
  EXPECT_EQ(next_trial_cutoff(passes, {}, whole_numbers(), 1000.3, 1100, 5), 1006);  // one branching deep
}

TEST(TrialCutoffs, TheStrideFollowsTheGrowthOfTheWork) {
  const auto stride_after = [](Work growth) {
    Passes passes{.work = 100 * growth, .earlier_work = 100, .stride = 8};
    return next_trial_cutoff(passes, {}, whole_numbers(), 1000, 2000, 0) - 1000;
  };
  EXPECT_EQ(stride_after(1), 16);
  EXPECT_EQ(stride_after(4), 8);
  EXPECT_EQ(stride_after(1000), 4);
}

TEST(TrialCutoffs, EndNearTheIncumbent) {
  Passes passes{.stride = 8};
  EXPECT_EQ(next_trial_cutoff(passes, {}, whole_numbers(), 1000, 1011, 0), kInfinity);
}

// Without heuristics and cuts, so that there is a tree, and with a pass under each trial cutoff.
TreeSettings bare_tree() {
  return {.cuts = {.mode = CutMode::kOff},
          .heuristics = {.diving = false, .master_mip = false, .neighbourhood = false},
          .search = {.remainder_size = 0, .trial_cutoffs = {.most_left_free = kInfinity}}};
}

struct PassWatcher final : TreeObserver {
  void tree_changed(const OpenTree& tree) override {
    const Passes& passes = tree.state().passes;
    highest_bound = std::max(highest_bound, tree.bound());
    if (passes.under_way) proven_before[passes.trial_cutoff] = passes.proven;
  }

  double highest_bound = -kInfinity;
  std::map<double, double> proven_before;  // by trial cutoff
};

TEST(Passes, EachThatFailsProvesItsCutoffAndTheLastFindsTheOptimum) {
  int failed_passes = 0;
  for (int seed = 0; seed < 30; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    SolveHarness harness(assignment_model(random, 12, 3));
    const Reference reference = solve_by_reference(harness.made.model).value();
    if (reference.status != Status::kOptimal) continue;
    const Reformulation reformulation = reformulate(harness.mip, harness.made.decomposition, true).value();
    PassWatcher watcher;
    BranchAndPrice search(harness.context, {reformulation, bare_tree()}, {.observers = {&watcher}}, harness.incumbent);
    search.advance(kUnlimitedWork, harness.incumbent);
    EXPECT_EQ(search.state(), StrategyState::kProved);
    EXPECT_NEAR(harness.incumbent.value(), reference.objective, 1e-6);
    EXPECT_LE(watcher.highest_bound, reference.objective + 1e-6);
    double previous = -kInfinity;
    for (const auto& [cutoff, proven] : watcher.proven_before) {
      EXPECT_GE(proven, previous);
      EXPECT_LE(proven, reference.objective + 1e-6);
      failed_passes += proven > -kInfinity ? 1 : 0;
      previous = cutoff;
    }
  }
  EXPECT_GT(failed_passes, 5);
}

TEST(Turns, PausesChangeNothingInTheSearch) {
  for (const int threads : {1, 2}) {
    const auto search_in_turns_of = [&](Work turn, int& turns) {
      Random random(11);
      SolveHarness harness(assignment_model(random, 30, 4));
      const Reformulation reformulation = reformulate(harness.mip, harness.made.decomposition, true).value();
      BranchAndPrice search(harness.context, {reformulation, bare_tree()}, {.threads = threads}, harness.incumbent);
      double highest_bound = -kInfinity;
      for (turns = 1; search.advance(turn, harness.incumbent), search.state() == StrategyState::kRunning; ++turns) {
        EXPECT_GE(search.bound(), std::exchange(highest_bound, search.bound()));
      }
      EXPECT_LE(highest_bound, harness.incumbent.value() + 1e-6);
      return std::tuple(harness.log, harness.answer.nodes(), harness.incumbent.values());
    };
    int one = 0, many = 0;
    EXPECT_EQ(search_in_turns_of(kUnlimitedWork, one), search_in_turns_of(50'000, many));
    EXPECT_EQ(one, 1);
    EXPECT_GT(many, 10);
  }
}

}  // namespace
}  // namespace cleave::testing
