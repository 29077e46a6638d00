// What passes between a search and the workers of a cluster. Both sides run the same release, so these bytes are no
// stored format.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "checkpoint/checkpoint.h"
#include "tree/worker.h"

namespace cleave {

// All that stays the same throughout a search.
struct Job {
  std::shared_ptr<const Model> model;  // against which the workers check their solutions
  TreeSetup setup;
  Options options;  // just those that become settings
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
  double trial_cutoff = kInfinity;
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
  Profile profile;
};

std::string pack(const Job& job);
std::string pack(const Task& task);
std::string pack(const TaskResult& result);

Job unpack_job(std::string_view bytes);
Task unpack_task(std::string_view bytes);
TaskResult unpack_result(std::string_view bytes);

}  // namespace cleave
