#include "cluster/messages.h"

#include <stdexcept>

namespace cleave {

SharedSolution SharedSolution::of(const Incumbent& incumbent) {
  return incumbent.exists() ? SharedSolution{incumbent.value(), to_sparse(incumbent.values())} : SharedSolution{};
}

void SharedSolution::offer_to(Incumbent& incumbent, const Reformulation& reformulation) const {
  if (value >= incumbent.value()) return;
  // The sender has pruned by this solution, so the search cannot go on without it.
  if (!incumbent.offer(to_dense(values, reformulation.original_variable_count))) {
    throw std::runtime_error("a solution from another machine failed the check on this one");
  }
}

}  // namespace cleave
