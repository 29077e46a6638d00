#include "state/stop_rule.h"

#include <algorithm>

namespace cleave {

bool is_proof(double bound, const Incumbent& incumbent) { return bound == kInfinity || bound > incumbent.cutoff(); }

Status stopped_status(const Deadline& deadline) {
  if (deadline.interrupted()) return Status::kInterrupted;
  return deadline.halted() ? Status::kMemoryLimit : Status::kTimeLimit;
}

StopRule::StopRule(const Options& options, const Deadline& deadline, const Answer& answer)
    : gap_(options.gap),
      node_limit_(options.root_only ? 0 : options.node_limit),
      deadline_(deadline),
      answer_(&answer) {}

StopRule StopRule::until(const Deadline& deadline) const {
  StopRule rule = *this;
  rule.deadline_ = deadline;
  return rule;
}

std::optional<Ending> StopRule::ending(double bound, const Incumbent& incumbent) const {
  if (is_proof(bound, incumbent)) return Ending::kProved;
  if (deadline_.expired()) return Ending::kDeadline;
  if (relative_gap(incumbent.value(), bound).value_or(kInfinity) <= gap_) return Ending::kGapLimit;
  if (nodes_left() == 0) return Ending::kNodeLimit;
  return std::nullopt;
}

std::int64_t StopRule::nodes_left() const { return std::max<std::int64_t>(0, node_limit_ - answer_->nodes()); }

}  // namespace cleave
