#include "lp/checked_lp.h"

#include <gtest/gtest.h>

#include "lp/hot_lp.h"
#include "model/checker.h"
#include "support/mixed_oracle.h"

namespace cleave::testing {
namespace {

CheckedLp solved(const Mip& mip) { return solve_checked(mip, kFeasibilityTolerance, {}); }

// The oracle's own box stands for infinity, so it never sees the far bounds.
TEST(CheckedLp, FarBoundsChangeNothingUnlessTheyBind) {
  int binding = 0;
  for (int seed = 0; seed < 300; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    Mip mip = random_mixed_mip(random, 0, random.between(2, 6), random.between(1, 5));
    const double optimum = mixed_optimum(mip);
    if (optimum == -kInfinity) {
      EXPECT_TRUE(solved(mip).has_ray);
    }
    const double far = std::pow(10.0, random.between(7, 19));
    for (Variable& x : mip.variables) x = {std::max(x.lower, -far), std::min(x.upper, far), x.cost};
    const CheckedLp lp = solved(mip);
    EXPECT_FALSE(lp.has_ray);
    if (optimum == kInfinity) {
      EXPECT_EQ(lp.bound, kInfinity);
    } else if (optimum == -kInfinity) {
      ++binding;
      EXPECT_LT(lp.bound, -1e-4 * far);
    } else {
      EXPECT_NEAR(lp.bound, optimum, 1e-6);
      EXPECT_TRUE(is_feasible(mip.variables, mip.rows, lp.values));
    }
  }
  EXPECT_GT(binding, 5);
}

TEST(CheckedLp, ProvesTheLastDigitsAmongLargeValues) {
  // 3 x - 7 y = 1 and x + y >= 4e11 + 2, at the least 2 x - 3 y - 2e11.
  const Mip mip{{{0, kInfinity, 2}, {0, kInfinity, -3}},
                {{{{0, 3}, {1, -7}}, 1, 1}, {{{0, 1}, {1, 1}}, 4e11 + 2, kInfinity}},
                -2e11};
  EXPECT_NEAR(solved(mip).bound, 1.5, 1e-9);
}

TEST(CheckedLp, ATinyCostOnAWideRangeCounts) {
  const Mip mip{{{0, 1, 1}, {0, 1e12, -1e-9}}, {{{{0, 1}, {1, 1}}, 1, kInfinity}}};
  EXPECT_NEAR(solved(mip).bound, -1000, 1e-6);
}

// The basis that it starts from is at the wrong end, by less than the dual tolerance for each unit.
TEST(HotLp, ATinySlopeOverAWideRangeCounts) {
  HotLp lp({{{0, 1e10}, {0, kInfinity}}, {{{{0, 1}, {1, -1}}, 0, 0}}});
  lp.set_costs(std::vector{4.0, -5.0});
  ASSERT_EQ(lp.solve(), LpStatus::kOptimal);
  lp.set_costs(std::vector{5 + 5e-10, -5.0});
  lp.solve();
  EXPECT_NEAR(lp.bound(), 0, 1e-6);
}

}  // namespace
}  // namespace cleave::testing
