#include "cluster/subtree_search.h"

#include <utility>

#include "tree/node_queue.h"

namespace cleave {

TaskResult search_subtrees(Worker& worker, Task task) {
  const ColumnGeneration& generation = worker.generation();
  Incumbent& incumbent = worker.incumbent();
  task.solution.offer_to(incumbent, generation.reformulation());
  worker.brancher().adopt(std::move(task.branching));
  NodeQueue queue(generation.grid());
  queue.push(std::move(task.nodes));
  queue.prune(incumbent.cutoff());

  TaskResult result;
  Tally& done = result.tally;
  while (!queue.empty() && done.work < task.budget && done.nodes < task.node_limit && !done.unbounded &&
         !generation.deadline().expired()) {
    queue.push(worker.process(queue.pop(), task.trial_cutoff));
    queue.prune(incumbent.cutoff());
    done += worker.take_tally();
  }
  result.nodes = queue.nodes();
  // Also one from an earlier task, whose result may never have arrived.
  if (incumbent.value() < task.solution.value) result.solution = SharedSolution::of(incumbent);
  result.observations = worker.brancher().take_observations();
  result.typical_gain = worker.brancher().typical_gain();
  result.profile = worker.take_profile();
  return result;
}

}  // namespace cleave
