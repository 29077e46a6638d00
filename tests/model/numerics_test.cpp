#include "model/numerics.h"

#include <gtest/gtest.h>

#include "model/checker.h"
#include "model/conditioning.h"
#include "model/objective_grid.h"
#include "model/ray.h"

namespace cleave {
namespace {

TEST(Meets, IsRelativeAndKnowsInfinity) {
  EXPECT_TRUE(meets(1e9 - 10, 1e9));
  EXPECT_FALSE(meets(1 - 1e-6, 1));
  EXPECT_FALSE(meets(5, kInfinity));
  EXPECT_FALSE(meets(-kInfinity, 5));
  EXPECT_TRUE(meets(kInfinity, kInfinity));
}

TEST(SafeSum, KeepsWhatCancellationWouldLose) {
  SafeSum sum;
  sum.add(0.25);
  sum.add_product(0x1p40 + 1, 0x1p40 - 1);
  sum.add(-0x1p80);
  EXPECT_EQ(sum.value(), -0.75);
  EXPECT_LT(sum.at_least(), -0.75);
  sum.add(-kInfinity);
  EXPECT_EQ(sum.at_least(), -kInfinity);
}

TEST(StrictViolation, ALargeSideHidesNoWholeUnit) {
  const std::vector<Variable> variables(2, {0, kInfinity, 0, true});
  const std::vector<Row> rows{{{{0, 3}, {1, 2}}, 5e11, 5e11}};
  EXPECT_TRUE(is_acceptable(variables, rows, std::vector{1e11, 1e11}, kFeasibilityTolerance));
  EXPECT_FALSE(is_acceptable(variables, rows, std::vector{1e11 + 1, 1e11 - 1}, kFeasibilityTolerance));
}

TEST(Checker, HugeTermsHideNoViolation) {
  const std::vector<Row> rows{{{{0, 1}, {1, 1}, {2, -1}}, -kInfinity, 0}};
  EXPECT_FALSE(is_feasible(std::vector<Variable>(3), rows, std::vector{1e17, 3.0, 1e17}));
}

TEST(ObjectiveGrid, AConstantThatCancelsDoesNotLowerTheCutoff) {
  EXPECT_GT(ObjectiveGrid({{{0, kInfinity, 1.5}}, {}, -2e10}).cutoff(4.25), 4.25 - 2e-6);
}

TEST(Conditioning, DropsOnlyBoundsFarBeyondTheValues) {
  std::vector<Variable> variables{{-1e10, 2147483647}, {0, 5e6}, {-3, 1e5}};
  for (Variable& variable : variables) drop_bounds_beyond(far_from(std::vector{4e4, 0.0, 1.0}), variable);
  EXPECT_EQ(variables, (std::vector<Variable>{{-kInfinity, kInfinity}, {0, 5e6}, {-3, 1e5}}));
}

TEST(Ray, ADirectionThatAToleranceWouldLetPassIsRefused) {
  const Mip cone =
      recession_cone({{{0, kInfinity}, {0, 1}, {0, kInfinity}}, {{{{0, 1}, {1, -1e9}, {2, -1e9}}, -kInfinity, 7}}});
  EXPECT_FALSE(checked_direction(cone, std::vector{1.0, 1e-9, 0.0}));
  EXPECT_TRUE(checked_direction(cone, std::vector{1.0, 0.0, 1e-9}));
}

}  // namespace
}  // namespace cleave
