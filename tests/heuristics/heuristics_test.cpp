// Each heuristic on its own, from roots whose master's solution is fractional, against all solutions.
#include "heuristics/heuristics.h"

#include <functional>

#include <gtest/gtest.h>

#include "heuristics/master_mip.h"
#include "heuristics/sub_mip.h"
#include "support/master_oracle.h"

namespace cleave::testing {
namespace {

constexpr int kModels = 12;

struct FractionalRoot {
  Incumbent no_incumbent() const { return {made.model, ObjectiveGrid(mip), {}, {}}; }
  double optimum() const { return mip.objective(solutions.front()); }

  BlockModel made;
  Mip mip;
  std::unique_ptr<SolvedRoot> root;
  std::vector<std::vector<double>> solutions;  // the best first
};

void for_fractional_roots(const std::function<BlockModel(Random&)>& make,
                          const std::function<void(FractionalRoot&)>& check) {
  for (int seed = 0, checked = 0; checked < kModels; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    FractionalRoot one{make(random)};
    one.mip = to_mip(one.made.model);
    one.root = solve_root(one.made);
    if (!one.root || !one.root->solved.solved() || to_original(one.root->solved.solution, one.root->reformulation))
      continue;
    one.solutions = enumerate_solutions(one.mip);
    if (one.solutions.empty()) continue;
    std::ranges::sort(one.solutions, {}, [&](const std::vector<double>& x) { return one.mip.objective(x); });
    check(one);
    ++checked;
  }
}

BlockModel jobs(Random& random) { return assignment_model(random, 7, 3); }
BlockModel identical_bins(Random& random) { return selection_model(random, 6, 2, 1); }

double dive_value(FractionalRoot& one, const DiveLimits& limits) {
  Incumbent incumbent = one.no_incumbent();
  dive(one.root->generation, one.root->solved, limits, TieBreaker(0), incumbent);
  return incumbent.value();
}

TEST(Diving, FindsSolutionsAndBetterOnesWithDiscrepancies) {
  for (const auto make : {jobs, identical_bins}) {
    int found = 0, optimal = 0;
    for_fractional_roots(make, [&](FractionalRoot& one) {
      found += dive_value(one, {}) < kInfinity ? 1 : 0;
      optimal += dive_value(one, {.discrepancies = 5, .depth = 5}) == one.optimum() ? 1 : 0;
    });
    EXPECT_GE(found, kModels / 2);
    EXPECT_GE(optimal, 3 * kModels / 4);
  }
}

TEST(Diving, SolvesNothingWithoutWork) {
  for_fractional_roots(jobs, [](FractionalRoot& one) {
    const Work before = one.root->generation.work();
    EXPECT_EQ(dive_value(one, {.discrepancies = 5, .depth = 5, .work = 0}), kInfinity);
    EXPECT_EQ(one.root->generation.work(), before);
  });
}

TEST(Heuristics, FindSolutionsFromARootThatIsCutShort) {
  int by_mip = 0;
  for (const auto make : {jobs, identical_bins}) {
    int cut_short = 0, by_dive = 0;
    for_fractional_roots(make, [&](FractionalRoot& one) {
      ColumnGeneration whole(one.root->reformulation, {.volume = false}, {});
      whole.solve(whole.start_root().node, {});
      const Goal short_of_the_end{.iterations = static_cast<int>(whole.iterations()) - 2, .solution_anyway = true};
      ColumnGeneration generation(one.root->reformulation, {.volume = false}, {});
      const SolvedNode root = generation.solve(generation.start_root().node, short_of_the_end);
      ASSERT_TRUE(root.has_solution());
      cut_short += root.solved() ? 0 : 1;
      const auto finds = [&](const HeuristicSettings& settings, Work search_work) {
        Incumbent incumbent = one.no_incumbent();
        Heuristics(one.root->reformulation, settings).run_unconverged(generation, root, search_work, incumbent);
        return incumbent.exists() && std::ranges::count(one.solutions, incumbent.values()) == 1 ? 1 : 0;
      };
      const Work before = generation.work();
      finds({.master_mip = false}, root.iteration_work);
      EXPECT_EQ(generation.work(), before);
      by_dive += finds({.master_mip = false}, 1'000'000'000);
      by_mip += finds({.diving = false}, 1'000'000'000);
    });
    EXPECT_GE(cut_short, kModels / 2);
    EXPECT_GE(by_dive, kModels / 3);
  }
  EXPECT_GE(by_mip, 1);
}

TEST(MasterAsMip, FindsTheOptimumAmongItsColumns) {
  for (const auto make : {jobs, identical_bins}) {
    for_fractional_roots(make, [](FractionalRoot& one) {
      const Reformulation& reformulation = one.root->reformulation;
      std::vector<ColumnPtr> columns = one.root->solved.node.start->columns;
      for (const auto& used : as_master_solution(one.solutions.front(), reformulation).columns)
        columns.push_back(used.column);
      Incumbent incumbent = one.no_incumbent();
      solve_master_as_mip(reformulation, columns, kUnlimitedWork, {}, incumbent);
      EXPECT_EQ(incumbent.value(), one.optimum());
    });
  }
}

TEST(Neighbourhood, FindsTheBestSolutionThatAgreesWithTheMasterAndTheIncumbent) {
  int improved = 0;
  for_fractional_roots(jobs, [&](FractionalRoot& one) {
    const std::vector<double>& worst = one.solutions.back();
    const std::vector<double> lp = one.root->reformulation.to_split(one.root->solved.solution.values);
    const auto agrees = [&](const std::vector<double>& x) {
      for (int j = 0; j < count(x); ++j) {
        if (std::abs(lp[j] - worst[j]) <= kIntegralityTolerance && x[j] != worst[j]) return false;
      }
      return true;
    };
    Incumbent incumbent = one.no_incumbent();
    incumbent.offer(worst);
    EXPECT_TRUE(search_neighbourhood(one.root->reformulation, one.root->solved.solution, kUnlimitedWork, {}, incumbent)
                    .complete);
    EXPECT_EQ(incumbent.value(), one.mip.objective(*std::ranges::find_if(one.solutions, agrees)));
    improved += incumbent.value() < one.mip.objective(worst) ? 1 : 0;
  });
  EXPECT_GE(improved, kModels / 2);
}

TEST(Remainder, SearchesJustItsOwnNode) {
  for_fractional_roots(jobs, [](FractionalRoot& one) {
    const Reformulation& reformulation = one.root->reformulation;
    const int taken = to_sparse(one.solutions.front()).front().index;
    const Node without = one.root->solved.node.child({.bounds = {{reformulation.master_of[taken], 0, 0}}});
    const SolvedNode child = one.root->generation.solve(without, {});
    if (!child.solved()) return;
    one.root->generation.solve(one.root->solved.node, {});
    Incumbent incumbent = one.no_incumbent();
    EXPECT_TRUE(solve_remainder(reformulation, *child.domain, kInfinity, kUnlimitedWork, {}, incumbent).complete);
    const auto best = std::ranges::find_if(one.solutions, [&](const std::vector<double>& x) { return x[taken] == 0; });
    EXPECT_EQ(incumbent.value(), best == one.solutions.end() ? kInfinity : one.mip.objective(*best));
  });
}

TEST(Heuristics, WaitUntilTheSearchHasEarnedThemMoreWork) {
  for_fractional_roots(jobs, [](FractionalRoot& one) {
    SolvedRoot& root = *one.root;
    Incumbent incumbent = one.no_incumbent();
    Heuristics heuristics(root.reformulation, {});
    EXPECT_TRUE(heuristics.run(root.generation, root.solved, 1, incumbent));
    EXPECT_FALSE(heuristics.run(root.generation, root.solved, 1, incumbent));
    EXPECT_TRUE(heuristics.run(root.generation, root.solved, 1'000'000'000, incumbent));
    Heuristics none(root.reformulation, {.diving = false, .master_mip = false, .neighbourhood = false});
    EXPECT_FALSE(none.run(root.generation, root.solved, 1'000'000'000, incumbent));
  });
}

}  // namespace
}  // namespace cleave::testing
