#include "engine/mip_solver.h"

#include <gtest/gtest.h>

#include <thread>

#include "model/checker.h"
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
    const MipOutcome outcome = solve_mip(mip, {.cutoff = cutoff});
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

TEST(MipSolver, ContradictoryBoundsAndSidesAreInfeasible) {
  EXPECT_EQ(solve_mip({{{0.2, 0.8, 1, true}}, {}}).status, MipStatus::kInfeasible);
  EXPECT_EQ(solve_mip({{{0, 1, 1, true}}, {{{{0, 1}}, 1, 0}}}).status, MipStatus::kInfeasible);
  EXPECT_EQ(solve_mip({{}, {{{}, 1, 2}}}).status, MipStatus::kInfeasible);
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
