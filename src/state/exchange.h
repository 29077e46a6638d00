// Where two searches that run side by side leave their best solutions for each other.
#pragma once

#include <mutex>
#include <utility>

#include "state/incumbent.h"

namespace cleave {

class Exchange {
 public:
  explicit Exchange(Incumbent start) : best_(std::move(start)) {}

  // Afterwards both hold the better of the two solutions.
  void trade(Incumbent& own) {
    const std::lock_guard lock(mutex_);
    best_.adopt_if_better(own);
    own.adopt_if_better(best_);
  }

 private:
  std::mutex mutex_;
  Incumbent best_;
};

}  // namespace cleave
