#include "cluster/dispatcher.h"

#include <algorithm>
#include <utility>

namespace cleave {
namespace {

// bench/simulate_cluster.py follows the same rules.
// One task runs and one waits, so that no thread idles while a result travels.
constexpr std::int64_t kTasksPerThread = 2;
// While threads lack nodes, tasks come back soon with more.
constexpr Work kSplittingBudget = 20'000'000;
// Otherwise they run long enough to hide their overhead, and longer on a large cluster, whose scheduler all share.
constexpr Work kLeastTaskBudget = 300'000'000;
constexpr Work kBudgetPerThread = 4'000'000;
// Most subtrees are tiny, so a task takes several.
constexpr std::int64_t kMostNodesPerTask = 16;
constexpr double kLongestWait = 0.05;

}  // namespace

Dispatcher::Dispatcher(Cluster& cluster, Job job, OpenTree& tree)
    : reformulation_(*job.setup.reformulation), cluster_(cluster), tree_(tree) {
  job.root_work = tree.state().work;
  job.root_kept_cuts = !tree.state().root_summary.cuts.empty();
  cluster_.start(pack(job));
}

void Dispatcher::run() {
  for (submit_tasks(); tree_.batches_out() > 0 && !tree_.is_over(); submit_tasks()) {
    for (const auto& [batch, result] : cluster_.wait(kLongestWait)) collect(batch, unpack_result(result));
  }
  tree_.recall_batches();
}

void Dispatcher::submit_tasks() {
  const std::int64_t threads = std::max(1, cluster_.threads());
  const std::int64_t places = kTasksPerThread * threads;
  while (tree_.batches_out() < places) {
    const bool scarce = tree_.waiting() + tree_.batches_out() < places;
    const std::int64_t node_limit = std::max<std::int64_t>(1, tree_.context().stop.nodes_left() / places);
    const OpenTree::Batch* batch =
        tree_.hand_out(std::clamp<std::int64_t>(tree_.waiting() / places, 1, kMostNodesPerTask), node_limit);
    if (batch == nullptr) return;
    const Task task{.nodes = batch->nodes,
                    .trial_cutoff = tree_.state().passes.trial_cutoff,
                    .budget = scarce ? kSplittingBudget : std::max(kLeastTaskBudget, kBudgetPerThread * threads),
                    .node_limit = batch->node_limit,
                    .solution = SharedSolution::of(tree_.incumbent()),
                    .branching = tree_.state().branching};
    cluster_.submit(batch->id, pack(task));
  }
}

void Dispatcher::collect(std::int64_t batch, TaskResult result) {
  result.solution.offer_to(tree_.incumbent(), reformulation_);
  BranchingMemory& memory = tree_.state().branching;
  for (const Observation& observation : result.observations) memory.pseudo_costs.record(observation);
  memory.typical_gain = result.typical_gain;
  tree_.context().reporter.add(result.profile);
  tree_.take_back(batch, std::move(result.nodes), result.tally);
}

}  // namespace cleave
