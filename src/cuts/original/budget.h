// The work that one separation may still spend.
#pragma once

#include "base/effort.h"

namespace cleave {

class Budget {
 public:
  explicit Budget(Work limit = kUnlimitedWork, const Deadline& deadline = {}) : limit_(limit), deadline_(deadline) {}

  void charge(Work work) { used_ += work; }
  bool spent() const { return used_ >= limit_ || deadline_.expired(); }
  Work used() const { return used_; }
  Work left() const { return limit_ - used_; }
  const Deadline& deadline() const { return deadline_; }

 private:
  Work used_ = 0;
  Work limit_;
  Deadline deadline_;
};

}  // namespace cleave
