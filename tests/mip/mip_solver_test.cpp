#include "mip/mip_solver.h"

#include <gtest/gtest.h>

#include <thread>
#include <utility>

#include "lp/hot_lp.h"
#include "mip/engines.h"
#include "model/checker.h"
#include "support/everyday_models.h"
#include "support/mixed_oracle.h"

namespace cleave {
namespace {

using testing::Random;

// Several tight knapsack rows: it takes some hundred nodes.
Mip hard_knapsacks(int seed) {
  Random random(seed);
  Mip mip{{}, std::vector<Row>(4, Row{{}, -kInfinity, 600}), 7};
  for (int j = 0; j < 24; ++j) {
    double total = 0;
    for (Row& row : mip.rows) total += row.terms.emplace_back(Term{j, 1.0 * random.between(10, 99)}).value;
    mip.variables.push_back({0, 1, -total - random.real(0, 60), true});
  }
  return mip;
}

TEST(MipSolver, AgreesWithBruteForce) {
  for (int seed = 0; seed < 300; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const int integers = random.between(0, 5);
    const int continuous = random.between(0, 3);
    Mip mip = testing::random_mixed_mip(random, integers, continuous, random.between(0, 4));
    mip.offset = random.real(-5, 5);
    const double optimum = testing::mixed_optimum(mip);
    const double cutoff = random.chance(0.3) ? random.real(-10, 10) : kInfinity;
    const MipOutcome outcome = solve_mip(mip, {.cutoff = cutoff, .work = seed % 2 == 0 ? kUnlimitedWork : 20'000'000});
    if (outcome.status == MipStatus::kUnbounded) {
      EXPECT_TRUE(std::isinf(optimum));
    } else if (optimum >= cutoff) {
      EXPECT_EQ(outcome.status, MipStatus::kInfeasible);
      EXPECT_EQ(outcome.bound, cutoff);
    } else {
      ASSERT_EQ(outcome.status, MipStatus::kOptimal);
      EXPECT_NEAR(outcome.bound, optimum, 1e-6);
      EXPECT_NEAR(mip.objective(outcome.solutions.front()), optimum, 1e-6);
    }
    for (const auto& x : outcome.solutions) EXPECT_TRUE(is_feasible(mip.variables, mip.rows, x));
  }
}

// Under a limit on nodes too, and after a switch to depth-first search.
TEST(MipSolver, OurOwnSearchAgreesWithBruteForce) {
  for (int seed = 0; seed < 300; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const int integers = random.between(1, 6);
    Mip mip = testing::random_mixed_mip(random, integers, seed % 3, random.between(1, 4));
    mip.offset = random.real(-5, 5);
    const double optimum = testing::mixed_optimum(mip);
    if (optimum == -kInfinity) continue;
    Work reported = 0;
    MipLimits limits{.nodes = seed % 5 == 0 ? 1 : 10'000};
    limits.consult = [&](const MipProgress& progress) {
      EXPECT_LE(progress.bound, optimum + 1e-6);
      EXPECT_GE(progress.work, std::max<Work>(1, std::exchange(reported, progress.work)));
      return MipAdvice{.depth_first = seed % 2 == 0 && progress.nodes > 1};
    };
    const MipOutcome outcome = solve_mip_with(mip_engines().last(1), mip, limits);
    EXPECT_LE(outcome.bound, optimum + 1e-6);
    if (limits.nodes == 1 || outcome.status == MipStatus::kUnbounded) continue;
    EXPECT_EQ(outcome.status, optimum < kInfinity ? MipStatus::kOptimal : MipStatus::kInfeasible);
    EXPECT_GE(outcome.bound, optimum - 1e-5);
  }
}

TEST(MipSolver, AnEngineIsPassedOverWhereItIsNotTrusted) {
  const auto engine_for = [](double coefficient, double side, double upper) {
    const Mip mip{{{0, upper, 3, true}, {0, upper, 2, true}}, {{{{0, coefficient}, {1, 2}}, side, kInfinity}}};
    return std::string(solve_mip(mip).engine);
  };
  const std::string own = mip_engines().back().name;
  EXPECT_EQ(engine_for(5, 7, 10), "Cbc");
  EXPECT_EQ(engine_for(5, 7, 1e15), "Cbc");
  EXPECT_EQ(engine_for(1e8, 7, 10), own);
  EXPECT_EQ(engine_for(5, 7e8 + 1, kInfinity), own);
}

TEST(MipSolver, EverydayShapesAgreeWithBruteForce) {
  for (const auto make : {testing::soft_target_model, testing::decimal_knapsack_model, testing::decimal_flow_model,
                          testing::fixed_side_model}) {
    for (int seed = 0; seed < 100; ++seed) {
      Random random(seed);
      const Mip mip = to_mip(make(random).model);
      EXPECT_NEAR(solve_mip(mip, {.cuts = seed % 2 == 0}).bound, testing::mixed_optimum(mip), 1e-6) << "seed " << seed;
    }
  }
}

// Cgl's covers of these are invalid.
TEST(MipSolver, TiesInTenthsHideNoSolution) {
  Mip knapsack{{}, {{{}, -kInfinity, 2.4}}};
  for (const double cost : {-13, -18, -7, -13, -5, -8, -11, -7, -15, -10, -4})
    knapsack.variables.push_back({0, 1, cost, true});
  knapsack.rows[0].terms = to_sparse(std::vector{0.5, 0.2, 0.1, 0.7, 0.4, 1.2, 0.9, 0.0, 1.0, 0.4, 0.2});
  EXPECT_NEAR(solve_mip(knapsack).bound, -74, 1e-6);

  const Mip flows{{{0, 1, 9, true}, {0, kInfinity, -6}, {0, 1, 11, true}, {0, kInfinity, -1}, {0, 1, 8, true}},
                  {{{{0, -3.5}, {1, 1}}, -kInfinity, 0},
                   {{{2, -2.8}, {3, 1}}, -kInfinity, 0},
                   {{{1, 1}, {3, -1}, {4, -3.4}}, -kInfinity, 0},
                   {{{1, 1}, {2, -3.8}, {4, -2.7}}, -kInfinity, 0},
                   {{{1, 1}, {3, -1}, {4, -2.8}}, -kInfinity, 0}}};
  EXPECT_NEAR(solve_mip(flows).bound, 0, 1e-6);
}

// A heuristic's own search shrinks to two rows and columns here, on which Osi would abort.
TEST(MipSolver, SurvivesATinyNeighbourhood) {
  Mip mip{{},
          {{{{3, 20}, {4, 15}, {8, 1}, {11, 9}, {12, 11}}, -kInfinity, 25},
           {{{1, -7}, {4, 7}, {7, 5}, {10, -8}, {12, 23}}, -kInfinity, -70},
           {{{4, -8}, {8, 3}, {10, 13}, {11, 23}, {12, 6}}, -kInfinity, 58},
           {{{1, 29}, {2, 21}, {9, 24}, {12, 9}}, -kInfinity, 246},
           {{{3, 29}, {5, -4}, {6, -1}, {8, 20}}, -kInfinity, 69},
           {{{0, 1}, {4, 14}, {7, 26}, {9, 18}, {11, 20}, {12, 1}}, -kInfinity, 37}}};
  const std::vector<double> uppers{1, 8, 1, 1, 1, 2, 1, 7, 3, 3, 4, 1, 1};
  const std::vector<double> costs{-29, -20, -1, -13, -9, -1, -3, -6, -1, -28, 0, -18, -17};
  for (int j = 0; j < count(costs); ++j) mip.variables.push_back({0, uppers[j], costs[j], j >= 2});
  EXPECT_NEAR(solve_mip(mip, {.cuts = false, .purpose = MipPurpose::kModelRoot}).bound, -241.551724, 1e-6);
}

TEST(MipSolver, HighsTakesTheSolutionThatItIsGiven) {
  if (!has_highs()) GTEST_SKIP() << "built without HiGHS";
  const Mip mip = hard_knapsacks(1);
  const MipOutcome full = solve_mip(mip);
  MipLimits limits{.nodes = 1, .purpose = MipPurpose::kModel};
  ASSERT_GT(mip.objective(solve_mip(mip, limits).solutions.at(0)), full.bound + 1e-3);
  limits.consult = [&](const MipProgress&) { return MipAdvice{.solution = full.solutions.front()}; };
  EXPECT_NEAR(mip.objective(solve_mip(mip, limits).solutions.at(0)), full.bound, 1e-6);
}

TEST(MipSolver, ContradictoryBoundsAndSidesAreInfeasible) {
  EXPECT_EQ(solve_mip({{{0.2, 0.8, 1, true}}, {}}).status, MipStatus::kInfeasible);
  EXPECT_EQ(solve_mip({{{0, 1, 1, true}}, {{{{0, 1}}, 1, 0}}}).status, MipStatus::kInfeasible);
  EXPECT_EQ(solve_mip({{}, {{{}, 1, 2}}}).status, MipStatus::kInfeasible);
}

TEST(MipSolver, AHugeCoefficientHidesNoSolution) {
  const MipOutcome outcome = solve_mip({{{0, 1, 3, true}}, {{{{0, 1e9}}, 1, kInfinity}}});
  EXPECT_EQ(outcome.status, MipStatus::kOptimal);
  EXPECT_DOUBLE_EQ(outcome.bound, 3);
}

TEST(MipSolver, ATinySideHidesNoSolution) {
  const MipOutcome outcome =
      solve_mip({{{0, 1, 3, true}, {0, 1, 2, true}}, {{{{0, 1000}, {1, 1000}}, 5e-6, kInfinity}}});
  EXPECT_EQ(outcome.status, MipStatus::kOptimal);
  EXPECT_DOUBLE_EQ(outcome.bound, 2);
}

// Each row just cuts off an integer point, so LP solutions look integral and are not. A costly slack may mend a row.
TEST(MipSolver, RowsThatBarelyCutOffAPointHideNoSolution) {
  for (int seed = 0; seed < 150; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    Mip mip;
    const int size = random.between(2, 6);
    for (int j = 0; j < size; ++j) mip.variables.push_back({0, 1, random.real(-2, 9), true});
    for (int i = random.between(1, 3); i > 0; --i) {
      Row& row = mip.rows.emplace_back(Row{{}, random.real(5e-6, 5e-5), kInfinity});
      const double scale = std::pow(10, random.between(2, 4));
      for (int j = 0; j < size; ++j) row.terms.push_back({j, scale * random.between(-2, 4)});
      if (!random.chance(0.3)) continue;
      row.terms.push_back({mip.variable_count(), 1});
      mip.variables.push_back({0, 1, 1e6, false});
    }
    const double optimum = testing::mixed_optimum(mip);
    MipLimits limits{.cuts = seed % 2 == 0,
                     .heuristics = seed % 4 < 2,
                     .purpose = seed % 5 == 0 ? MipPurpose::kModel : MipPurpose::kSubproblem};
    limits.consult = [&](const MipProgress& progress) {
      EXPECT_LE(progress.bound, optimum + 1e-5);
      return MipAdvice{};
    };
    const MipOutcome outcome = solve_mip(mip, limits);
    EXPECT_LE(outcome.bound, optimum + 1e-5);
    ASSERT_EQ(outcome.status, optimum < kInfinity ? MipStatus::kOptimal : MipStatus::kInfeasible);
    EXPECT_GE(outcome.bound, optimum - 1e-4);
  }
}

TEST(MipSolver, HighsProvesNothingFalseOnANearMiss) {
  const Mip mip{
      {{0, 1, 1, true}, {0, 1, -1, true}, {0, 1, -2, true}, {0, 1, 1e6, false}},
      {{{{0, 20}, {2, 40}}, 2.7e-5, kInfinity}, {{{0, 200}, {1, -100}, {2, -100}, {3, 1}}, 4.8e-5, kInfinity}}};
  EXPECT_LE(solve_mip(mip, {.purpose = MipPurpose::kModel}).bound, -1 + 1e-6);
  EXPECT_NEAR(solve_mip(mip).bound, -1, 1e-6);
}

TEST(MipSolver, FindsAPointAmongFreeIntegers) {
  const Mip mip{std::vector(2, Variable{-kInfinity, kInfinity, 0, true}),
                {{{{0, 3}, {1, 3}}, 1.80651, 16.8065}, {{{0, 3}, {1, -2}}, 1.99549, 6.99549}}};
  EXPECT_EQ(solve_mip(mip, {.cuts = false, .heuristics = false}).status, MipStatus::kOptimal);
}

// A dominant diagonal keeps the points within the box. Cbc's strong branching can abort on such models.
TEST(MipSolver, FreeVariablesActLikeWideBounds) {
  for (const int seed : {91, 1784, 1, 2, 3, 4, 5, 6, 7, 8}) {
    SCOPED_TRACE(seed);
    Random random(seed);
    Mip mip;
    const int size = random.between(2, 4);
    for (int j = 0; j < size; ++j) {
      mip.variables.push_back({random.chance(0.8) ? -kInfinity : -2, random.chance(0.8) ? kInfinity : 3,
                               seed % 3 == 0 ? 1.0 * random.between(-1, 1) : 0, j == 0 || random.chance(0.8)});
    }
    for (int i = 0; i < size; ++i) {
      Row& row = mip.rows.emplace_back(Row{{}, random.real(-3, 3)});
      row.upper = row.lower + random.real(1, 8);
      for (int j = 0; j < size; ++j) {
        row.terms.push_back({j, 1.0 * (i == j ? random.between(4, 6) : random.between(-1, 1))});
      }
    }
    Mip boxed = mip;
    for (Variable& variable : boxed.variables) {
      variable.lower = std::max(variable.lower, -50.0);
      variable.upper = std::min(variable.upper, 50.0);
    }
    const MipOutcome expected = solve_mip(boxed);
    for (int mode = 0; mode < 8; ++mode) {
      const Work work = mode < 4 ? 20'000'000 : kUnlimitedWork;
      const MipOutcome outcome = solve_mip(mip, {.work = work, .cuts = mode % 2 == 0, .heuristics = mode % 4 < 2});
      EXPECT_EQ(outcome.status, expected.status);
      EXPECT_NEAR(std::min(outcome.bound, 1e3), std::min(expected.bound, 1e3), 1e-6);
    }
  }
}

TEST(MipSolver, BoundsAreValidAtEveryLimit) {
  const Mip mip = hard_knapsacks(1);
  const MipOutcome full = solve_mip(mip);
  ASSERT_EQ(full.status, MipStatus::kOptimal);
  std::atomic<bool> interrupt = false;
  MipLimits interrupted{.deadline = Deadline(kInfinity, &interrupt)};
  interrupted.consult = [&](const MipProgress& progress) {
    EXPECT_LE(progress.bound, full.bound + 1e-6);
    if (!progress.solution.empty()) {
      EXPECT_GE(mip.objective(progress.solution), full.bound - 1e-6);
    }
    if (progress.nodes > 0) interrupt = true;
    return MipAdvice{};
  };
  const MipLimits told_to_stop{.consult = [](const MipProgress&) { return MipAdvice{.stop = true}; }};
  for (const MipLimits& limits : {MipLimits{.nodes = 3}, {.work = 1}, told_to_stop, interrupted}) {
    const MipOutcome outcome = solve_mip(mip, limits);
    EXPECT_EQ(outcome.status, MipStatus::kStopped);
    EXPECT_LT(outcome.nodes, full.nodes);
    EXPECT_LE(outcome.bound, full.bound + 1e-6);
    EXPECT_GT(outcome.bound, 1.2 * full.bound);
  }
}

TEST(MipSolver, GoesDepthFirstWhenAdvised) {
  const Mip mip = hard_knapsacks(1);
  const auto solve = [&](bool depth_first) {
    const auto advise = [&](const MipProgress& progress) {
      return MipAdvice{.depth_first = depth_first && progress.nodes > 10};
    };
    return solve_mip(mip, {.consult = advise});
  };
  const MipOutcome usual = solve(false), deep = solve(true);
  ASSERT_EQ(deep.status, MipStatus::kOptimal);
  EXPECT_NEAR(deep.bound, usual.bound, 1e-6);
  EXPECT_NE(deep.work, usual.work);
}

TEST(MipSolver, ASmallBudgetShortensTheRoot) {
  constexpr Work kBudget = 4'000'000;
  EXPECT_LT(solve_mip(hard_knapsacks(1), {.work = kBudget}).work, 2 * kBudget);
}

// Fixes, frees and bounds variables at random between warm solves, which leaves Clp with statuses that no longer fit.
TEST(HotLp, AgreesWithAFreshLpUnderAnyChangeOfBounds) {
  for (int seed = 0; seed < 60; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const int integers = random.between(2, 8);
    Mip widest = testing::random_mixed_mip(random, integers, 3, random.between(1, 8));
    for (Variable& variable : widest.variables) {
      if (random.chance(0.3)) variable = {-kInfinity, kInfinity};
    }
    HotLp hot(widest);
    Mip mip = widest;
    std::vector<double> costs(mip.variables.size());
    for (int step = 0; step < 40; ++step) {
      for (int j = 0; j < mip.variable_count(); ++j) {
        Variable& variable = mip.variables[j];
        if (random.chance(0.3)) {
          variable = widest.variables[j];
          const double value = std::clamp<double>(random.between(-2, 3), variable.lower, variable.upper);
          if (random.chance(0.25)) variable.lower = value;
          if (random.chance(0.25)) variable.upper = value;
        }
        if (step % 10 == 0) costs[j] = random.chance(0.6) ? 0 : random.between(-3, 3);
        variable.cost = costs[j];
        hot.set_bounds(j, variable.lower, variable.upper);
      }
      if (step % 10 == 0) hot.set_costs(costs);
      const LpStatus status = hot.solve();
      if (step % 5 != 4) continue;
      Lp fresh(mip);
      ASSERT_EQ(status == LpStatus::kOptimal, fresh.solve(Simplex::kPrimal) == LpStatus::kOptimal);
      if (status != LpStatus::kOptimal) continue;
      EXPECT_NEAR(hot.bound(), fresh.objective(), 1e-5);
    }
  }
}

// Clp's dual method can cycle on these two nearly parallel rows without ever pivoting.
TEST(HotLp, EndsOnNearlyParallelRows) {
  const Mip mip{
      {{0, 1, 0, true}, {0, 1, 0, true}, {0, 1, 0, true}, {0, 1, 0, true}, {0, 10, 0, false}},
      {{{{0, 1}, {1, -7}, {2, -5}, {3, -3}, {4, -9}}, -kInfinity, -21.9999999999975},
       {{{0, -1.0000002}, {1, 6.9999979}, {2, 4.9999995}, {3, 2.9999997}, {4, 9}}, -kInfinity, 21.9999993000025}}};
  HotLp lp(mip);
  Random random(1);
  int solved = 0;
  for (int step = 0; step < 2000; ++step) {
    std::vector<double> costs(mip.variables.size());
    for (double& cost : costs) cost = random.real(-20, 20);
    if (step % 4 == 0) lp.set_costs(costs);
    for (int j = 0; j < 4; ++j) {
      const int lower = random.between(0, 1);
      lp.set_bounds(j, lower, random.between(lower, 1));
    }
    solved += lp.solve() == LpStatus::kOptimal ? 1 : 0;
  }
  EXPECT_GT(solved, 1000);
}

TEST(MipSolver, ThreadsRepeatTheSameSearch) {
  const Mip mip = hard_knapsacks(2);
  MipOutcome other;
  std::thread thread([&] { other = solve_mip(mip); });
  const MipOutcome outcome = solve_mip(mip);
  thread.join();
  EXPECT_EQ(outcome.solutions, other.solutions);
  EXPECT_EQ(outcome.work, other.work);
}

}  // namespace
}  // namespace cleave
