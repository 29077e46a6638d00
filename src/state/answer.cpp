#include "state/answer.h"

#include <algorithm>

namespace cleave {

Answer::Answer(Incumbent& incumbent, Reporter& reporter) : reporter_(reporter), known_{incumbent} {
  incumbent.on_improvement([this](const Incumbent& better) { improve(better); });
}

void Answer::improve(const Incumbent& incumbent) {
  const std::lock_guard lock(mutex_);
  if (incumbent.value() >= known_.best.value()) return;
  known_.best = incumbent;
  reporter_.show_solution(incumbent.value(), incumbent.values_as_read());
}

void Answer::prefer(const Incumbent& incumbent) {
  const std::lock_guard lock(mutex_);
  if (!incumbent.exists() || incumbent.value() > known_.best.value()) return;
  if (known_.best.exists() && incumbent.values_as_read() == known_.best.values_as_read()) return;
  known_.best = incumbent;
  reporter_.show_solution(incumbent.value(), incumbent.values_as_read());
}

void Answer::raise_bound(double bound) {
  const std::lock_guard lock(mutex_);
  known_.bound = std::max(known_.bound, bound);
  reporter_.show_bound(known_.bound);
}

void Answer::add_nodes(std::int64_t nodes) {
  const std::lock_guard lock(mutex_);
  nodes_ += nodes;
  reporter_.show_nodes(nodes_);
}

Answer::Snapshot Answer::snapshot() const {
  const std::lock_guard lock(mutex_);
  return known_;
}

std::int64_t Answer::nodes() const {
  const std::lock_guard lock(mutex_);
  return nodes_;
}

}  // namespace cleave
