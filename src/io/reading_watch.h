// Ends the reading of a file when a deadline passes.
#pragma once

#include <exception>

#include "base/effort.h"

namespace cleave {

// Not an InputError: nothing is wrong with the file. The deadline says why it passed.
class ReadingStopped : public std::exception {
 public:
  const char* what() const noexcept override { return "reading was stopped"; }
};

class ReadingWatch {
 public:
  explicit ReadingWatch(const Deadline& deadline = {}) : deadline_(deadline) {}

  void check() const {
    if (deadline_.expired()) throw ReadingStopped();
  }
  // For each small step of a long loop. Few calls read the clock, so a small file is read whatever the deadline.
  void step() const {
    if (++steps_ % 16384 == 0) check();
  }

 private:
  Deadline deadline_;
  mutable unsigned steps_ = 0;
};

}  // namespace cleave
