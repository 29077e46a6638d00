#include "base/coroutine.h"

#include <stdexcept>

#include <gtest/gtest.h>

namespace cleave::testing {
namespace {

// Counts to 100, a unit of work at a time.
struct Counter {
  void count_up() {
    thread = std::this_thread::get_id();
    while (done < 100 && !coroutine.deadline().expired()) {
      if (++done == fails_at) throw std::runtime_error("failed");
      coroutine.pause_if_due(done);
    }
    *returned = true;
  }

  bool* returned = nullptr;
  Work fails_at = -1;
  Work done = 0;
  std::thread::id thread;
  Coroutine coroutine{{}, [this] { count_up(); }};
};

TEST(Coroutine, GoesOnWhereItPaused) {
  bool returned = false;
  Counter counter{&returned};
  for (const Work total : {1, 2, 40, 99}) {
    counter.coroutine.run_until(total);
    EXPECT_EQ(counter.done, total);
    EXPECT_FALSE(returned);
  }
  counter.coroutine.run_until(kUnlimitedWork);
  EXPECT_EQ(counter.done, 100);
  EXPECT_TRUE(returned);
}

TEST(Coroutine, NeedsNoThreadIfItIsNeverLimited) {
  bool returned = false;
  Counter counter{&returned};
  counter.coroutine.run_until(kUnlimitedWork);
  EXPECT_EQ(counter.thread, std::this_thread::get_id());
}

TEST(Coroutine, ThrowsOnTheCallersThread) {
  bool returned = false;
  Counter counter{&returned, 15};
  counter.coroutine.run_until(10);
  EXPECT_THROW(counter.coroutine.run_until(20), std::runtime_error);
}

TEST(Coroutine, WindsUpWhenItIsCancelledOrDestroyed) {
  bool returned = false;
  Counter cancelled{&returned};
  cancelled.coroutine.run_until(10);
  cancelled.coroutine.cancel();
  cancelled.coroutine.run_until(50);
  EXPECT_EQ(cancelled.done, 10);
  EXPECT_TRUE(returned);

  returned = false;
  Counter{&returned}.coroutine.run_until(10);
  EXPECT_TRUE(returned);
}

}  // namespace
}  // namespace cleave::testing
