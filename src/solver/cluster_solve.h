// Both ends of a solve on a cluster. The protocol between them changes with each release, so it is not public.
#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "cleave/result.h"
#include "cluster/cluster.h"

namespace cleave {

// As the public `solve`, with the nodes below the root solved by the cluster's workers.
Result solve_on_cluster(Cluster& cluster, const Model& model, const Decomposition& decomposition,
                        const Options& options);

// The worker's side. It keeps its LP, pricers and column pool from task to task, and runs one task at a time.
class SubtreeSolver {
 public:
  explicit SubtreeSolver(std::string_view job);
  ~SubtreeSolver();

  std::string run(std::string_view task);
  // Any thread may call it. The running task and all later ones return their nodes unfinished.
  void stop();

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace cleave
