// How long things may take. Decisions inside the solver count work, so that a run repeats; only the user's time limit
// and interruption read the clock.
#pragma once

#include <algorithm>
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

// Passes when the time is up, or when the user's `interrupt` or the solver's own `halt` becomes true. The default one
// never does.
class Deadline {
 public:
  Deadline() = default;
  explicit Deadline(double seconds, const std::atomic<bool>* interrupt = nullptr,
                    const std::atomic<bool>* halt = nullptr)
      : seconds_(seconds), interrupt_(interrupt), halt_(halt) {}

  // Passes after `seconds` from now, unless this one passes sooner.
  Deadline within(double seconds) const {
    Deadline sooner = *this;
    sooner.seconds_ = std::min(seconds_, elapsed() + seconds);
    return sooner;
  }
  // Also passes once `cancelled` is true. It takes the place of any such flag that this one has.
  Deadline or_when(const std::atomic<bool>& cancelled) const {
    Deadline sooner = *this;
    sooner.cancelled_ = &cancelled;
    return sooner;
  }

  double elapsed() const { return std::chrono::duration<double>(Clock::now() - start_).count(); }
  double remaining() const { return seconds_ - elapsed(); }
  bool interrupted() const { return is_set(interrupt_); }
  bool halted() const { return is_set(halt_); }
  bool expired() const {
    return interrupted() || halted() || is_set(cancelled_) || (seconds_ < kInfinity && remaining() <= 0);
  }

 private:
  using Clock = std::chrono::steady_clock;

  static bool is_set(const std::atomic<bool>* flag) { return flag != nullptr && flag->load(std::memory_order_relaxed); }

  Clock::time_point start_ = Clock::now();
  double seconds_ = kInfinity;
  const std::atomic<bool>* interrupt_ = nullptr;
  const std::atomic<bool>* halt_ = nullptr;
  const std::atomic<bool>* cancelled_ = nullptr;
};

}  // namespace cleave
