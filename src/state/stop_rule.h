// The one rule by which every strategy, and the portfolio, decides that the search is over.
#pragma once

#include <cstdint>
#include <optional>

#include "cleave/result.h"
#include "state/answer.h"

namespace cleave {

enum class Ending {
  kProved,               // no better solution than the incumbent exists
  kUnboundedRelaxation,  // the model is unbounded or infeasible
  kNumericalTrouble,     // every strategy is stuck
  kDeadline,
  kOutOfMemory,  // an allocation failed
  kNodeLimit,
  kGapLimit,
};

// Whether a bound on the solutions that beat the incumbent shows that there are none.
bool is_proof(double bound, const Incumbent& incumbent);

// Of a run whose deadline has passed.
Status stopped_status(const Deadline& deadline);

class StopRule {
 public:
  // `answer` counts the nodes of all strategies together.
  StopRule(const Options& options, const Deadline& deadline, const Answer& answer);

  // The same rule under another deadline.
  StopRule until(const Deadline& deadline) const;

  // Empty while the search should go on. Ask only once a root has been solved, which even a limit of 0 nodes allows.
  std::optional<Ending> ending(double bound, const Incumbent& incumbent) const;

  const Deadline& deadline() const { return deadline_; }
  std::int64_t nodes_left() const;

 private:
  double gap_;
  std::int64_t node_limit_;
  Deadline deadline_;
  const Answer* answer_;
};

}  // namespace cleave
