// The helper strategy, run as the portfolio would run it.
#include "primal/primal_search.h"

#include <gtest/gtest.h>

#include "support/solve_harness.h"

namespace cleave::testing {
namespace {

constexpr Work kPrimalTurn = 20'000'000;
constexpr PrimalSettings kAllOff{false, false, false, false, false};

BlockModel bins() {
  Random random(3);
  return packing_model(random, 20, 20, 1, false);
}

struct PrimalRun : SolveHarness {
  PrimalRun(BlockModel given, const PrimalSettings& settings)
      : SolveHarness(std::move(given)),
        reformulation(reformulate(mip, made.decomposition, true).value()),
        search(context, mip, &reformulation, settings, incumbent) {}

  double value_after(int turns) {
    for (int turn = 0; turn < turns; ++turn) search.advance(kPrimalTurn, incumbent);
    return incumbent.value();
  }

  double first_value() {
    for (int turn = 0; turn < 20 && !incumbent.exists(); ++turn) value_after(1);
    return incumbent.value();
  }

  Reformulation reformulation;
  PrimalSearch search;
};

TEST(PrimalSearch, RunsJustTheHeuristicsThatAreOn) {
  PrimalRun none(bins(), kAllOff);
  EXPECT_EQ(none.value_after(2), kInfinity);
  EXPECT_EQ(none.search.work(), 0);
  for (const auto heuristic : {&PrimalSettings::jump, &PrimalSettings::construction, &PrimalSettings::repair}) {
    PrimalSettings settings = kAllOff;
    settings.*heuristic = true;
    EXPECT_LT(PrimalRun(bins(), settings).first_value(), kInfinity);
  }
}

TEST(PrimalSearch, ImprovesASolutionThatItIsGivenWithIdenticalBlocks) {
  PrimalSettings settings = kAllOff;
  settings.repair = true;
  PrimalRun first(bins(), settings);
  const double poor = first.first_value();
  ASSERT_LT(poor, kInfinity);
  settings = kAllOff;
  settings.large_neighbourhood = true;
  PrimalRun second(bins(), settings);
  ASSERT_TRUE(second.incumbent.offer(first.incumbent.values()));
  EXPECT_LT(second.value_after(3), poor);
}

TEST(PrimalSearch, RepeatsForASeed) {
  PrimalRun one(bins(), {.seed = 5}), other(bins(), {.seed = 5});
  EXPECT_EQ(one.value_after(3), other.value_after(3));
  EXPECT_EQ(one.incumbent.values(), other.incumbent.values());
  EXPECT_EQ(one.search.work(), other.search.work());
}

TEST(PrimalSearch, GoesFirstThenSparesAQuickSolveAndBacksOffWhileItFails) {
  const PrimalSettings settings{};
  PrimalRun run(bins(), settings);
  const auto share_at = [&](double bound, Work total_work) {
    run.search.observe(bound, run.incumbent, total_work);
    return run.search.wanted_share();
  };
  EXPECT_GT(share_at(-kInfinity, 0), 1);
  run.value_after(1);
  EXPECT_EQ(share_at(0, settings.quiet_work - 1), 0);
  const double fresh = share_at(0, settings.ramp_work);
  EXPECT_GT(fresh, 0.5);
  const double value = run.value_after(8);
  EXPECT_LT(share_at(0, settings.ramp_work), fresh / 2);
  EXPECT_EQ(share_at(value * (1 - 1e-9), settings.ramp_work), settings.least_share);
}

TEST(PrimalSearch, ReportsItsWorkOnceCancelled) {
  PrimalRun run(bins(), {});
  run.value_after(2);
  const Work work = run.search.work();
  EXPECT_FALSE(run.logged("units of work"));
  run.search.cancel();
  run.search.advance(kUnlimitedWork, run.incumbent);
  EXPECT_EQ(run.search.state(), StrategyState::kStopped);
  EXPECT_EQ(run.search.work(), work);
  EXPECT_TRUE(run.logged("units of work"));
}

}  // namespace
}  // namespace cleave::testing
