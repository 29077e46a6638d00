// What passes between a search and the workers of a cluster.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "cleave/options.h"
#include "tree/worker.h"

namespace cleave {

// All that stays the same throughout a search.
struct Job {
  Model model;        // against which the workers check their solutions
  std::string setup;  // the preparation and the reformulation, packed as in a checkpoint
  Options options;    // just those that become settings
  Work root_work = 0;
  bool root_kept_cuts = false;
};

// In the presolved variables and the minimised objective.
struct SharedSolution {
  double value = kInfinity;
  SparseVector values;

  static SharedSolution of(const Incumbent& incumbent);
  void offer_to(Incumbent& incumbent, const Reformulation& reformulation) const;
};

// Search below these nodes until the budget is spent.
struct Task {
  std::vector<OpenNode> nodes;
  double aim = kInfinity;
  Work budget = 0;
  std::int64_t node_limit = 0;
  SharedSolution solution;
  BranchingMemory branching;
};

struct TaskResult {
  std::vector<OpenNode> nodes;  // the unfinished subtrees
  SharedSolution solution;      // if it beats the task's
  std::vector<Observation> observations;
  std::optional<double> typical_gain;
  Tally tally;
  Timing timing;
};

}  // namespace cleave
