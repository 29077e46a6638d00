// What the solve has found and proven so far, whichever strategy or thread did it. It is what a result or a checkpoint
// holds if the solve stops now.
#pragma once

#include <cstdint>
#include <mutex>

#include "state/incumbent.h"
#include "state/reporter.h"

namespace cleave {

// Any thread may call it. When it learns of a solution depends on timing, so a search that must repeat prunes with an
// Incumbent of its own.
class Answer {
 public:
  struct Snapshot {
    Incumbent best;
    double bound = -kInfinity;  // on the solutions that beat `best`
  };

  // From now on it hears of each solution that `incumbent`, or a copy of it, keeps.
  Answer(Incumbent& incumbent, Reporter& reporter);

  // Ignores a bound that is no better than the last.
  void raise_bound(double bound);
  void add_nodes(std::int64_t nodes);
  // Takes `incumbent` even if it is merely as good, so that timing does not choose among equal solutions. It is
  // then reported too, so that the last solution reported is always the result's.
  void prefer(const Incumbent& incumbent);

  Snapshot snapshot() const;
  std::int64_t nodes() const;

 private:
  void improve(const Incumbent& incumbent);

  Reporter& reporter_;
  mutable std::mutex mutex_;
  Snapshot known_;
  std::int64_t nodes_ = 0;
};

}  // namespace cleave
