#include "tree/branch_and_price.h"

#include <algorithm>
#include <optional>
#include <utility>

#include <fmt/core.h>
#include <tbb/task_arena.h>

#include "checkpoint/checkpointer.h"
#include "cluster/dispatcher.h"
#include "tree/open_tree.h"
#include "tree/thread_runner.h"

namespace cleave {
namespace {

// An aim is worth a pass of its own only if it leaves at most this share of the variables free that the incumbent does.
constexpr double kMostLeftFree = 0.6;

class Search {
 public:
  Search(const SearchContext& context, const Options& options, int threads, Incumbent& incumbent, Frontier frontier)
      : context_(context),
        options_(options),
        unfinished_root_(frontier.root || frontier.nodes.empty() ? std::nullopt
                                                                 : std::optional(frontier.nodes.front().node)),
        tree_(context, options, incumbent, std::move(frontier)),
        lanes_(context, tree_, threads) {}

  Outcome run();

 private:
  void solve_root();
  void search_in_passes();
  double choose_aim();

  const SearchContext& context_;
  const Options& options_;
  std::optional<Node> unfinished_root_;  // as an earlier run left it
  OpenTree tree_;
  Lanes lanes_;
};

Outcome Search::run() {
  Checkpointer* checkpointer = context_.services.checkpointer;
  if (checkpointer != nullptr) checkpointer->begin_tree(context_.reformulation, context_.exchange != nullptr);
  if (!tree_.state().root) solve_root();
  const double root_seconds = context_.deadline.elapsed();
  context_.monitor.report();
  if (!tree_.ending()) {
    search_in_passes();
    context_.monitor.report();
  }
  lanes_.report_time();

  const Tally& all = tree_.tally();
  const Ending ending = tree_.ending().value_or(Ending::kDoubtful);
  if (checkpointer != nullptr && ending != Ending::kUnboundedRelaxation) checkpointer->keep(tree_.frontier());
  context_.monitor.message(fmt::format("{} master LPs, {} columns, {} cuts, {:.3g} units of work", all.iterations,
                                       all.columns, all.cuts, static_cast<double>(all.work)));
  return {.ending = ending,
          .bound = ending == Ending::kComplete ? kInfinity : tree_.bound(),
          .nodes = all.nodes,
          .root = tree_.state().root_bounds,
          .root_seconds = root_seconds,
          .root_cuts = tree_.state().root_cuts};
}

void Search::solve_root() {
  Worker& worker = lanes_.first();
  Frontier& state = tree_.state();
  std::vector<OpenNode> open = worker.solve_root(options_.root_only, std::move(unfinished_root_), state.root_bounds);
  for (const auto& [family, account] : worker.cut_ledger()) {
    state.root_cuts[family] += account.cuts;
    state.root_bounds.cut_gains[family] += account.gain;
  }
  const Tally done = lanes_.hear_first();
  tree_.settle_root(std::move(open), !context_.deadline.expired(), done);
}

void Search::search_in_passes() {
  std::optional<Dispatcher> dispatcher;
  if (context_.services.cluster != nullptr) dispatcher.emplace(context_, options_, tree_);
  do {
    if (!tree_.state().passes.under_way) tree_.begin_pass(choose_aim());
    dispatcher ? dispatcher->run() : lanes_.run();
  } while (tree_.end_pass());
}

double Search::choose_aim() {
  if (!context_.settings.search.aspiration || !context_.settings.search.fixing) return kInfinity;
  Frontier& state = tree_.state();
  Passes& passes = state.passes;
  const double aim =
      passes.aspiration.next(ObjectiveGrid(context_.reformulation.split), std::max(state.root->bound, passes.proven),
                             tree_.incumbent().value(), passes.work, state.branching.typical_gain.value_or(0));
  if (aim == kInfinity || lanes_.first().share_left_free(*state.root, aim) > kMostLeftFree) return kInfinity;
  return aim;
}

}  // namespace

Outcome branch_price_and_cut(const SearchContext& context, const Options& options, Incumbent& incumbent) {
  constexpr int kMostThreads = 1024;
  const int available = tbb::this_task_arena::max_concurrency();
  const int threads = options.threads > 0 ? std::min(options.threads, kMostThreads) : available;
  Frontier frontier = context.services.resumed != nullptr ? std::move(context.services.resumed->frontier) : Frontier{};
  // Asked for more threads than there are cores, the workers take turns, and the search is the same.
  tbb::task_arena arena(std::min(threads, available));
  return arena.execute([&] { return Search(context, options, threads, incumbent, std::move(frontier)).run(); });
}

}  // namespace cleave
