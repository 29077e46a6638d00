// The heuristics that need no LP, against all solutions of small models.
#include <algorithm>
#include <cmath>

#include <gtest/gtest.h>

#include "model/checker.h"
#include "primal/jump_search.h"
#include "primal/trivial_points.h"
#include "support/enumeration.h"
#include "support/mixed_oracle.h"
#include "support/solve_harness.h"

namespace cleave::testing {
namespace {

constexpr Work kJumpWork = 1'000'000;

std::optional<std::vector<double>> jump_for(const Mip& mip, double cutoff, std::uint64_t seed = 0,
                                            const Deadline& deadline = {}) {
  const std::vector<SparseVector> columns = transpose(mip.rows, mip.variable_count());
  JumpSearch search(mip, columns, seed);
  std::optional<std::vector<double>> x = search.run(kJumpWork, cutoff, deadline);
  EXPECT_LT(search.work(), 2 * kJumpWork);
  return x;
}

TEST(TrivialPoints, GiveTheBestFeasibleOfZeroAndTheBounds) {
  int feasible = 0;
  for (int seed = 0; seed < 100; ++seed) {
    Random random(seed);
    const Mip mip = random_mixed_mip(random, 4, 0, 2);
    const auto is_trivial = [&](const std::vector<double>& x) {
      return std::ranges::any_of(std::vector{-9.0, 0.0, 9.0}, [&](double target) {
        return std::ranges::equal(x, mip.variables, [&](double value, const Variable& variable) {
          return value == std::clamp(target, variable.lower, variable.upper);
        });
      });
    };
    double best = kInfinity;
    for (const std::vector<double>& x : enumerate_solutions(mip)) {
      if (is_trivial(x)) best = std::min(best, mip.objective(x));
    }
    const Model model{.variables = mip.variables, .rows = mip.rows};
    Incumbent incumbent(model, ObjectiveGrid(mip), {}, {});
    try_trivial_points(mip, incumbent);
    EXPECT_DOUBLE_EQ(incumbent.value(), best) << seed;
    feasible += incumbent.exists() ? 1 : 0;
  }
  EXPECT_GT(feasible, 20);
}

TEST(TrivialPoints, StayFiniteAndIntegral) {
  const Mip mip{.variables = {{-kInfinity, kInfinity}, {0.5, 1e30, 0, true}, {-kInfinity, -2.5, 0, true}}};
  EXPECT_EQ(point_nearest(mip, 0), (std::vector{0.0, 1.0, -3.0}));
  EXPECT_EQ(point_nearest(mip, -kInfinity), (std::vector{0.0, 1.0, -3.0}));
  EXPECT_EQ(point_nearest(mip, kInfinity), (std::vector{0.0, 1.0, -3.0}));
}

TEST(JumpSearch, FindsOnlySolutionsAndMostlyTheOptimum) {
  int feasible = 0, found = 0, optimal = 0;
  for (int seed = 0; seed < 150; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Mip mip = random_mixed_mip(random, 8, 0, 4);
    const std::vector<std::vector<double>> solutions = enumerate_solutions(mip);
    double optimum = kInfinity;
    for (const std::vector<double>& x : solutions) optimum = std::min(optimum, mip.objective(x));
    EXPECT_FALSE(jump_for(mip, optimum - 1e-6));
    feasible += solutions.empty() ? 0 : 1;
    const std::optional<std::vector<double>> x = jump_for(mip, kInfinity);
    if (!x) continue;
    EXPECT_NE(std::ranges::find(solutions, *x), solutions.end());
    ++found;
    optimal += mip.objective(*x) == optimum ? 1 : 0;
  }
  EXPECT_GE(found, 0.85 * feasible);
  EXPECT_GE(optimal, 0.8 * feasible);
}

TEST(JumpSearch, MovesContinuousAndUnboundedVariablesToo) {
  int feasible = 0, found = 0;
  for (int seed = 0; seed < 100; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Mip mip = random_mixed_mip(random, 3, 3, 4);
    const double optimum = mixed_optimum(mip);
    feasible += optimum < kInfinity ? 1 : 0;
    const std::optional<std::vector<double>> x = jump_for(mip, kInfinity);
    if (!x) continue;
    EXPECT_TRUE(is_feasible(mip.variables, mip.rows, *x));
    EXPECT_GE(mip.objective(*x), optimum - 1e-4);
    ++found;
  }
  EXPECT_GE(found, 0.8 * feasible);
}

TEST(JumpSearch, RepeatsForASeedAndHonoursTheDeadline) {
  Random random(1);
  const Mip mip = to_mip(packing_model(random, 20, 20, 1, false).model);
  const std::optional<std::vector<double>> x = jump_for(mip, kInfinity, 1);
  ASSERT_TRUE(x);
  EXPECT_EQ(jump_for(mip, kInfinity, 1), x);
  EXPECT_NE(jump_for(mip, kInfinity, 2), x);
  EXPECT_FALSE(jump_for(mip, kInfinity, 1, Deadline(0)));
}

}  // namespace
}  // namespace cleave::testing
