// What is left of a tree, as plain values: enough for another process to go on with it.
#pragma once

#include <optional>
#include <vector>

#include "branching/brancher.h"
#include "state/root_summary.h"
#include "tree/trial_cutoffs.h"

namespace cleave {

struct Frontier {
  // A solution that beats the incumbent lies in one of these nodes, or is worth at least the trial cutoff or the
  // unsettled bound. The best nodes come first.
  std::vector<OpenNode> nodes;
  double unsettled_bound = kInfinity;  // the least of the nodes that numerical trouble kept from being solved
  std::optional<Node> root;            // where each pass starts; empty while the root, the only node, is unfinished
  RootSummary root_summary;
  Passes passes;
  BranchingMemory branching;
  Work work = 0;
};

}  // namespace cleave
