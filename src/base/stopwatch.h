// Measures where the time goes, for the report. No decision depends on it.
#pragma once

#include "base/effort.h"

namespace cleave {

// Adds its own lifetime to a sum of seconds.
class Stopwatch {
 public:
  // Its lifetime counts on none of this thread's stopwatches.
  class Pause {
   public:
    Pause() = default;
    Pause(const Pause&) = delete;
    Pause& operator=(const Pause&) = delete;
    ~Pause() { paused_seconds() += clock_.elapsed(); }

   private:
    Deadline clock_;
  };

  explicit Stopwatch(double& seconds) : seconds_(seconds) {}
  Stopwatch(const Stopwatch&) = delete;
  Stopwatch& operator=(const Stopwatch&) = delete;
  ~Stopwatch() { seconds_ += clock_.elapsed() - (paused_seconds() - paused_before_); }

 private:
  static double& paused_seconds() {
    thread_local double seconds = 0;
    return seconds;
  }

  double& seconds_;
  double paused_before_ = paused_seconds();
  Deadline clock_;
};

}  // namespace cleave
