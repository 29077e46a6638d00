// Measures where the time goes, for the report. No decision depends on it.
#pragma once

#include "base/effort.h"

namespace cleave {

// Adds its own lifetime to a sum of seconds.
class Stopwatch {
 public:
  explicit Stopwatch(double& seconds) : seconds_(seconds) {}
  Stopwatch(const Stopwatch&) = delete;
  Stopwatch& operator=(const Stopwatch&) = delete;
  ~Stopwatch() { seconds_ += clock_.elapsed(); }

 private:
  double& seconds_;
  Deadline clock_;
};

}  // namespace cleave
