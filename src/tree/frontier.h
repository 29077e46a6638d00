// What is left of a tree, as plain values: enough for another process to go on with it.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "branching/brancher.h"
#include "state/outcome.h"
#include "tree/trial_cutoffs.h"

namespace cleave {

// Of the search in passes; see aspiration.h.
struct Passes {
  bool under_way = false;
  double aim = kInfinity;      // of the current pass
  double proven = -kInfinity;  // by those before it
  Work work = 0;               // of the current pass, or else of the last
  Aspiration aspiration;
};

struct Frontier {
  // With the passes' aim and the doubtful bound, they cover each solution that beats the incumbent. The best come
  // first.
  std::vector<OpenNode> nodes;
  double doubtful_bound = kInfinity;
  std::optional<Node> root;  // where each pass starts; empty while the root, the only node, is unfinished
  RootBounds root_bounds;
  std::map<std::string, int> root_cuts;
  Passes passes;
  BranchingMemory branching;
  Work work = 0;
};

}  // namespace cleave
