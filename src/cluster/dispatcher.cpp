#include "cluster/dispatcher.h"

#include <algorithm>
#include <utility>

#include "checkpoint/packing.h"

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

Dispatcher::Dispatcher(const SearchContext& context, const Options& options, OpenTree& tree)
    : context_(context), options_(options), cluster_(*context.services.cluster), tree_(tree) {
  const TreeServices& services = context.services;
  cluster_.start(pack(Job{.model = *services.model,
                          .setup = pack(*services.preparation, Method::kPrice, context.reformulation),
                          .options = options,
                          .root_work = tree.state().work,
                          .root_kept_cuts = !tree.state().root_cuts.empty()}));
}

void Dispatcher::run() {
  for (submit_tasks(); tree_.loans() > 0 && !tree_.ending(); submit_tasks()) {
    for (const auto& [loan, result] : cluster_.wait(kLongestWait)) collect(loan, unpack_result(result));
  }
  tree_.recall_loans();
}

void Dispatcher::submit_tasks() {
  const std::int64_t threads = std::max(1, cluster_.threads());
  const std::int64_t places = kTasksPerThread * threads;
  while (tree_.loans() < places) {
    const bool scarce = tree_.waiting() + tree_.loans() < places;
    const std::int64_t node_limit = std::max<std::int64_t>(1, (options_.node_limit - tree_.tally().nodes) / places);
    const OpenTree::Loan* loan =
        tree_.lend(std::clamp<std::int64_t>(tree_.waiting() / places, 1, kMostNodesPerTask), node_limit);
    if (loan == nullptr) return;
    const Task task{.nodes = loan->nodes,
                    .aim = tree_.state().passes.aim,
                    .budget = scarce ? kSplittingBudget : std::max(kLeastTaskBudget, kBudgetPerThread * threads),
                    .node_limit = loan->node_limit,
                    .solution = SharedSolution::of(tree_.incumbent()),
                    .branching = tree_.state().branching};
    cluster_.submit(loan->id, pack(task));
  }
}

void Dispatcher::collect(std::int64_t loan, TaskResult result) {
  result.solution.offer_to(tree_.incumbent(), context_.reformulation);
  BranchingMemory& memory = tree_.state().branching;
  for (const Observation& observation : result.observations) memory.pseudo_costs.record(observation);
  memory.typical_gain = result.typical_gain;
  context_.monitor.add_time(result.timing);
  tree_.settle(loan, std::move(result.nodes), result.tally);
}

}  // namespace cleave
