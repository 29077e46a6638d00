// How long things may take. Decisions inside the solver count work, so that a run repeats; only the user's time limit
// and interruption read the clock.
#pragma once

#include <atomic>
#include <chrono>
#include <cstdint>
#include <limits>

#include "cleave/model.h"

namespace cleave {

// Counted operations, weighted so that one unit takes roughly a nanosecond.
using Work = std::int64_t;
// Far beyond any run, and small enough that sums of a few do not overflow.
inline constexpr Work kUnlimitedWork = std::numeric_limits<Work>::max() / 16;

// The default one never expires.
class Deadline {
 public:
  Deadline() = default;
  explicit Deadline(double seconds, const std::atomic<bool>* interrupt = nullptr)
      : seconds_(seconds), interrupt_(interrupt) {}

  double elapsed() const { return std::chrono::duration<double>(Clock::now() - start_).count(); }
  double remaining() const { return seconds_ - elapsed(); }
  bool interrupted() const { return interrupt_ != nullptr && interrupt_->load(std::memory_order_relaxed); }
  bool expired() const { return interrupted() || (seconds_ < kInfinity && remaining() <= 0); }

 private:
  using Clock = std::chrono::steady_clock;

  Clock::time_point start_ = Clock::now();
  double seconds_ = kInfinity;
  const std::atomic<bool>* interrupt_ = nullptr;
};

}  // namespace cleave
