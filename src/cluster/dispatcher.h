// Searches a tree on a cluster. The best open nodes go out as tasks with a budget of work, the best solution and the
// pseudo-costs; what is left of their subtrees comes back.
#pragma once

#include "cluster/cluster.h"
#include "cluster/messages.h"
#include "tree/open_tree.h"

namespace cleave {

class Dispatcher final : public NodeRunner {
 public:
  // Adds what the root has shown to `job`, and starts the cluster on it.
  Dispatcher(Cluster& cluster, Job job, OpenTree& tree);

  // Until the tree has no nodes, or its search ends. It does not wait for the tasks that are still out then.
  void run() override;

 private:
  void submit_tasks();
  void collect(std::int64_t batch, TaskResult result);

  const Reformulation& reformulation_;
  Cluster& cluster_;
  OpenTree& tree_;
};

}  // namespace cleave
