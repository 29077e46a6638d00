// The plan, and the portfolio's loop on strategies that only follow a script.
#include "solver/portfolio.h"

#include <atomic>
#include <stdexcept>
#include <thread>

#include <gtest/gtest.h>

#include "solver/plan.h"
#include "support/solve_harness.h"

namespace cleave::testing {
namespace {

TEST(Plan, FollowsTheVerdictUnlessTheOptionsOrTheModelDecide) {
  using enum Method;
  const Facts unsure{.blocks = BlockSource::kDetected};
  const Facts clear{.blocks = BlockSource::kDetected, .verdict = Verdict::kClear};
  const Facts poor{.blocks = BlockSource::kDetected, .verdict = Verdict::kNotWorthIt};
  const Facts lp{.has_integers = false, .blocks = BlockSource::kGiven};
  EXPECT_EQ(plan(unsure, {}), (Plan{kAuto, Reason::kVerdict}));
  EXPECT_EQ(plan(clear, {}), (Plan{kPrice, Reason::kVerdict}));
  EXPECT_EQ(plan(poor, {}), (Plan{kCompact, Reason::kVerdict}));
  EXPECT_EQ(plan(clear, {.method = kCompact}), (Plan{kCompact, Reason::kAsked}));
  EXPECT_EQ(plan(poor, {.method = kPrice}), (Plan{kPrice, Reason::kAsked}));
  EXPECT_EQ(plan({.blocks = BlockSource::kNoneFound}, {.method = kPrice}), (Plan{kCompact, Reason::kVerdict}));
  EXPECT_EQ(plan({.blocks = BlockSource::kPresolvedAway}, {}), (Plan{kCompact, Reason::kPresolvedAway}));
  EXPECT_EQ(plan(lp, {}), (Plan{kCompact, Reason::kNoIntegers}));
  EXPECT_EQ(plan(lp, {.root_only = true}), (Plan{kPrice, Reason::kRootOnly}));
  EXPECT_EQ(plan(lp, {.pricers = {{}}}), (Plan{kPrice, Reason::kCustomPricers}));
  EXPECT_EQ(plan({.on_cluster = true, .blocks = BlockSource::kDetected}, {}), (Plan{kPrice, Reason::kCluster}));
}

constexpr Work kStep = 20'000'000;

// On the model  min x, x integer from 0 to 100.
struct Script {
  Method method = Method::kPrice;
  Work length = kUnlimitedWork;  // after which it reaches `last_state`, or fails
  StrategyState last_state = StrategyState::kProved;
  double bound = 0;
  std::optional<double> solution;
  bool fails = false;
  bool parallel = false;
  double share_without_incumbent = 0;  // as a helper
};

class Scripted final : public Strategy {
 public:
  explicit Scripted(const Script& script) : script_(script) {}

  void advance(Work work, Incumbent& incumbent) override {
    if (script_.solution) incumbent.offer({*script_.solution});
    best_seen = incumbent.value();
    for (const Work end = work_ + work; work_ < end && work_ < script_.length && !cancelled_; work_ += kStep) {
      std::this_thread::yield();
    }
    if (work_ >= script_.length && script_.fails) throw std::runtime_error("failed");
    if (work_ >= script_.length || cancelled_) state_ = cancelled_ ? StrategyState::kStopped : script_.last_state;
  }
  bool is_parallel() const override { return script_.parallel; }
  void cancel() override { cancelled_ = true; }
  StrategyState state() const override { return state_; }
  double bound() const override { return state_ == StrategyState::kProved ? kInfinity : script_.bound; }
  Work work() const override { return work_; }
  RootSummary root() const override { return {.lp = script_.bound}; }
  Method method() const override { return script_.method; }
  void observe(double /*bound*/, const Incumbent& incumbent, Work /*total_work*/) override {
    best_seen = incumbent.value();
  }
  double wanted_share() const override { return best_seen == kInfinity ? script_.share_without_incumbent : 0; }

  double steps() const { return static_cast<double>(work_) / kStep; }

  double best_seen = kInfinity;

 private:
  Script script_;
  StrategyState state_ = StrategyState::kRunning;
  Work work_ = 0;
  std::atomic<bool> cancelled_ = false;
};

struct ScriptedPortfolio {
  explicit ScriptedPortfolio(int threads = 1, const Options& options = {})
      : harness(BlockModel{{.variables = {{0, 100, 1, true}}}}, options),
        portfolio(harness.context, threads, harness.incumbent, {kStep, kStep}) {}

  Scripted& add(const Script& script, double share) {
    auto owned = std::make_unique<Scripted>(script);
    Scripted& strategy = *owned;
    portfolio.add(std::move(owned), share);
    return strategy;
  }
  Outcome run() {
    return portfolio.run([] { return false; });
  }

  SolveHarness harness;
  Portfolio portfolio;
};

TEST(Portfolio, DividesTheWorkByTheSharesAndWindsUpTheLosers) {
  ScriptedPortfolio all;
  const Scripted& small = all.add({.solution = 50}, 1);
  const Scripted& large = all.add({.method = Method::kCompact, .length = 400 * kStep}, 4);
  const Scripted& resting = all.add({}, 0);
  const Outcome outcome = all.run();
  EXPECT_EQ(outcome.ending, Ending::kProved);
  EXPECT_EQ(outcome.method, Method::kCompact);
  EXPECT_NEAR(small.steps(), 100, 1);
  EXPECT_EQ(small.state(), StrategyState::kStopped);
  EXPECT_EQ(large.best_seen, 50);
  EXPECT_EQ(resting.work(), 0);
}

TEST(Portfolio, OnesBoundProvesTheOthersSolution) {
  for (const int threads : {1, 2}) {
    for (const auto& [gap, bound, ending] :
         {std::tuple(0.0, 49.5, Ending::kProved), std::tuple(0.1, 46.0, Ending::kGapLimit)}) {
      ScriptedPortfolio all(threads, {.gap = gap});
      all.add({.method = Method::kCompact, .solution = 50}, 1);
      all.add({.bound = bound}, 1);
      const Outcome outcome = all.run();
      EXPECT_EQ(outcome.ending, ending);
      EXPECT_EQ(outcome.method, Method::kPrice);
      EXPECT_EQ(all.harness.incumbent.value(), 50);
    }
  }
}

TEST(Portfolio, EndsInTroubleOnlyWhenAllAreStuck) {
  for (const StrategyState second : {StrategyState::kProved, StrategyState::kStuck}) {
    ScriptedPortfolio all;
    all.add({.length = kStep, .last_state = StrategyState::kStuck, .bound = 7}, 1);
    all.add({.method = Method::kCompact, .length = 9 * kStep, .last_state = second, .bound = 3}, 1);
    EXPECT_EQ(all.run().ending, second == StrategyState::kProved ? Ending::kProved : Ending::kNumericalTrouble);
    EXPECT_EQ(all.harness.answer.snapshot().bound, second == StrategyState::kProved ? kInfinity : 7);
  }
}

TEST(Portfolio, AParallelStrategyGetsTheThreadsThatTheOthersAreNotDue) {
  for (const auto& [serial_share, serial_turns] : {std::pair(0.1, 20), std::pair(0.9, 100)}) {
    ScriptedPortfolio all(2);
    all.add({.length = (200 - serial_turns) * kStep, .parallel = true}, 1 - serial_share);
    const Scripted& serial = all.add({}, serial_share);
    all.run();
    EXPECT_NEAR(serial.steps(), serial_turns, 2);
  }
}

TEST(Portfolio, AHelperChoosesItsShareAndCannotKeepTheSearchAlive) {
  for (const std::optional<double> solution : {std::optional<double>(), std::optional(50.0)}) {
    ScriptedPortfolio all;
    all.add({.length = 20 * kStep, .last_state = StrategyState::kStuck}, 5);
    auto owned = std::make_unique<Scripted>(Script{.solution = solution, .share_without_incumbent = 3});
    const Scripted& helper = *owned;
    all.portfolio.add_helper(std::move(owned));
    EXPECT_EQ(all.run().ending, Ending::kNumericalTrouble);
    EXPECT_NEAR(helper.steps(), solution ? 1 : 60, solution ? 0 : 1);
  }
}

TEST(Portfolio, AFailureOfOneEndsTheOther) {
  ScriptedPortfolio all(2);
  all.add({}, 1);
  all.add({.length = 5 * kStep, .fails = true}, 1);
  EXPECT_THROW(all.run(), std::runtime_error);
}

}  // namespace
}  // namespace cleave::testing
