#include "master/stabilizer.h"

#include <gtest/gtest.h>

namespace cleave::testing {
namespace {

const std::vector<double> kLpDuals{4, -2};

Stabilizer priced_at_origin(const StabilizerParameters& parameters = {}) {
  Stabilizer stabilizer(parameters, 10, {0, 0}, 1);
  stabilizer.center_priced(100);
  return stabilizer;
}

TEST(Stabilizer, PricesBetweenTheCentreAndTheLpDuals) {
  EXPECT_EQ(priced_at_origin().blend(kLpDuals, 0.75), (std::vector{1.0, -0.5}));
  EXPECT_EQ(priced_at_origin().blend(kLpDuals, 0), kLpDuals);
}

// Otherwise column generation could end without pricing the LP's own duals.
TEST(Stabilizer, MispricingsBringTheWeightToZero) {
  Stabilizer stabilizer = priced_at_origin();
  for (int round = 0; round < 100; ++round) stabilizer.subgradient_found(kLpDuals, std::vector{-1.0, 0.0});
  EXPECT_DOUBLE_EQ(stabilizer.weight(0), 0.95);
  for (int mispricings = 1; mispricings <= 5; ++mispricings) {
    EXPECT_LT(stabilizer.weight(mispricings), stabilizer.weight(mispricings - 1));
  }
  EXPECT_EQ(stabilizer.weight(5), 0);
}

TEST(Stabilizer, DoesNotSmoothWithoutAValueOrWhenTurnedOff) {
  EXPECT_EQ(Stabilizer({}, 10, {0, 0}, 1).weight(0), 0);
  EXPECT_EQ(priced_at_origin({.smoothing = false}).weight(0), 0);
}

TEST(Stabilizer, TheWeightFallsWhileTheBoundRisesTowardsTheLpDuals) {
  Stabilizer stabilizer = priced_at_origin();
  stabilizer.subgradient_found(kLpDuals, std::vector{1.0, 0.0});
  EXPECT_DOUBLE_EQ(stabilizer.weight(0), 0.4);
}

TEST(Stabilizer, OnlyBetterDualsBecomeTheCentre) {
  Stabilizer stabilizer = priced_at_origin();
  stabilizer.point_priced(kLpDuals, 100);
  EXPECT_EQ(stabilizer.center(), (std::vector{0.0, 0.0}));
  stabilizer.point_priced(kLpDuals, 101);
  EXPECT_EQ(stabilizer.center(), kLpDuals);
  EXPECT_EQ(stabilizer.center_value(), 101);
}

TEST(Stabilizer, TheBoxGrowsAfterGoodStepsOnly) {
  Stabilizer stabilizer = priced_at_origin();
  stabilizer.point_priced(kLpDuals, 102);
  stabilizer.step_taken(100, 120);
  EXPECT_EQ(stabilizer.radius(), 1);
  stabilizer.step_taken(100, 104);
  EXPECT_EQ(stabilizer.radius(), 1.5);
}

// That is when phase one takes over. The children start narrow again.
TEST(Stabilizer, ABoxThatKeepsBindingBecomesTooWide) {
  Stabilizer stabilizer = priced_at_origin();
  int rounds = 0;
  for (; rounds < 100 && !stabilizer.box_is_too_wide(); ++rounds) stabilizer.no_column_found();
  EXPECT_EQ(rounds, 9);  // 4^9 is the first power above 1e4 mean costs of 10
  EXPECT_DOUBLE_EQ(stabilizer.radius_for_children(), 0.5);
}

TEST(Stabilizer, ADeepDiveKeepsABox) {
  double radius = 1;
  for (int depth = 0; depth < 2000; ++depth) radius = Stabilizer({}, 10, {0}, radius).radius_for_children();
  EXPECT_GT(radius, 0);
}

TEST(Stabilizer, RefusesABoxThatCouldNeverGrow) { EXPECT_THROW(Stabilizer({}, 10, {0}, 0), std::logic_error); }

}  // namespace
}  // namespace cleave::testing
