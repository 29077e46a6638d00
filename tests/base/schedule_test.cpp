#include "base/schedule.h"

#include <atomic>
#include <chrono>
#include <stdexcept>
#include <string>
#include <thread>
#include <vector>

#include <gtest/gtest.h>

#include "support/random.h"

namespace cleave::testing {
namespace {

// The jobs in the order of their collection. Each takes a random time that has nothing to do with its work.
std::vector<int> collected_order(const std::vector<Work>& works, int lanes, int timing_seed) {
  Random random(timing_seed);
  std::vector<int> job_of(lanes), delay_of(lanes), order;
  int next = 0;
  const auto assign = [&](int lane) {
    if (next == std::ssize(works)) return false;
    job_of[lane] = next++;
    delay_of[lane] = random.between(0, 300);
    return true;
  };
  const auto perform = [&](int lane, const Schedule::Report& report) {
    report(works[job_of[lane]] / 2);
    std::this_thread::sleep_for(std::chrono::microseconds(delay_of[lane]));
    return works[job_of[lane]];
  };
  Schedule(lanes, {assign, perform, [&](int lane) { order.push_back(job_of[lane]); }}).run();
  return order;
}

TEST(Schedule, CollectsInTheOrderOfTheWorkClocks) {
  for (int seed = 0; seed < 20; ++seed) {
    EXPECT_EQ(collected_order({100, 30, 30, 50, 5, 5}, 2, seed), (std::vector{1, 2, 0, 4, 5, 3}));
  }
}

TEST(Schedule, PassesOnAJobsException) {
  const auto fail = [](int, const Schedule::Report&) -> Work { throw std::runtime_error("failed"); };
  EXPECT_THROW(Schedule(2, {[](int) { return true; }, fail, [](int) {}}).run(), std::runtime_error);
}

TEST(Schedule, CollectsNothingAfterAFailedCollection) {
  std::atomic<int> started = 0;
  const auto perform = [&](int, const Schedule::Report&) -> Work {
    ++started;
    for (int wait = 0; wait < 200 && started < 2; ++wait) std::this_thread::sleep_for(std::chrono::milliseconds(1));
    return 0;
  };
  int collections = 0;
  const auto fail = [&](int) { throw std::runtime_error(std::to_string(++collections)); };
  EXPECT_THROW(Schedule(2, {[](int) { return true; }, perform, fail}).run(), std::runtime_error);
  EXPECT_EQ(collections, 1);
}

}  // namespace
}  // namespace cleave::testing
