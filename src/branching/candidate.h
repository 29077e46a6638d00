// A way to split a node in two, so that every solution is in a child and the master's solution is in neither.
#pragma once

#include <array>
#include <cstdint>

#include "master/node.h"
#include "mip/pseudo_costs.h"

namespace cleave {

struct Candidate {
  std::uint64_t key = 0;  // the same at every node for the same question, so that pseudo-costs can learn
  double fraction = 0;    // where the master's solution lies, from 0 at the down child to 1 at the up child
  std::array<Decision, 2> decisions;
  Direction first = kUp;  // the child to dive into

  double distance(int direction) const { return direction == kDown ? fraction : 1 - fraction; }
};

}  // namespace cleave
