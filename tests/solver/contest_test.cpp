#include "solver/contest.h"

#include <gtest/gtest.h>

namespace cleave::testing {
namespace {

constexpr Work kSecond = 1'000'000'000;

// Its bound after one second, and after two.
BoundHistory rising(double first, double second) {
  BoundHistory history;
  history.record(kSecond, first);
  history.record(2 * kSecond, second);
  return history;
}

double share_of(const ContestState& state) { return judge_contest(state, {}).pricing_share; }

TEST(Contest, ThePaceIsThatOfTheLatterHalf) {
  BoundHistory history = rising(90, 92);
  EXPECT_EQ(history.work_to_reach(100), 4 * kSecond);
  for (const int seconds : {3, 4, 5}) history.record(seconds * kSecond, 92);
  EXPECT_EQ(history.work_to_reach(100), kInfinity);
}

TEST(Contest, AMuchStrongerBoundLeadsUnlessTheOtherIsCatchingUp) {
  EXPECT_GT(share_of({rising(99, 99), rising(90, 90.1), 100, true}), 0.8);
  EXPECT_EQ(share_of({rising(99, 99), rising(85, 90), 100, true}), 0.5);
  EXPECT_GT(share_of({rising(99, 99), rising(90, 90.1), 1000, true}), 0.8) << "a poor incumbent must not hide it";
}

TEST(Contest, WithEqualBoundsTheCompactMethodLeadsUnlessSymmetryHurtsIt) {
  const ContestState level{rising(98, 98), rising(98, 98), 100, true};
  EXPECT_LT(share_of(level), 0.2);
  EXPECT_GT(share_of(level), 0) << "no method is starved";
  EXPECT_GT(share_of({level.price, level.compact, 100, true, false, true}), 0.8);
  EXPECT_LT(share_of({level.price, level.compact, 100, true, true, true}), 0.2);
}

TEST(Contest, AnUnsolvedRootGetsTimeUnlessPricingIsSlow) {
  EXPECT_EQ(share_of({rising(90, 90), rising(92, 92)}), 0.5);
  EXPECT_LT(share_of({.price = rising(90, 90), .compact = rising(92, 92), .slow_pricing = true}), 0.2);
}

}  // namespace
}  // namespace cleave::testing
