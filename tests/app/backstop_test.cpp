#include "backstop.h"

#include <chrono>
#include <cstdio>

#include <gtest/gtest.h>

namespace cleave {
namespace {

// A solve that reports a solution and a bound, is interrupted, and never returns.
void hang_after_an_interruption() {
  std::atomic<bool> interrupt = false;
  Options options{.interrupt = &interrupt};
  const RunLimits limits(options);
  const SolveBackstop backstop(options, limits, [&](const Result& known) {
    std::fprintf(stderr, "objective %g, bound %g, x %g", *known.objective, *known.bound, known.values.at(0));
    return limits.stopped_result({}, known).status == Status::kInterrupted ? 130 : 1;
  });
  options.on_solution(7, {3});
  options.on_progress({.objective = 7, .bound = 5});
  interrupt = true;
  std::this_thread::sleep_for(std::chrono::minutes(1));
}

TEST(BackstopDeathTest, EndsTheProgramWithWhatIsKnown) {
  GTEST_FLAG_SET(death_test_style, "threadsafe");
  EXPECT_EXIT(hang_after_an_interruption(), ::testing::ExitedWithCode(130), "objective 7, bound 5, x 3");
}

}  // namespace
}  // namespace cleave
