#include "tree/branch_and_price.h"

#include <algorithm>
#include <utility>

#include <fmt/core.h>
#include <tbb/task_arena.h>

namespace cleave {

BranchAndPrice::BranchAndPrice(const SolveContext& context, TreeProblem problem, TreeOptions options,
                               const Incumbent& incumbent)
    : context_(context),
      problem_(std::move(problem)),
      options_(std::move(options)),
      incumbent_(incumbent),
      usable_threads_(options_.threads),
      root_(options_.start.root_summary),
      outlook_{.converged = options_.start.root.has_value()},
      coroutine_(context.stop.deadline(), [this] {
        // Asked for more threads than there are cores, the workers take turns, and the search is the same.
        tbb::task_arena(std::min(options_.threads, tbb::this_task_arena::max_concurrency())).execute([&] { search(); });
      }) {
  problem_.deadline = coroutine_.deadline();
  problem_.settings.master.usable_threads = &usable_threads_;
  context_.stop = context.stop.until(problem_.deadline);
}

void BranchAndPrice::advance(Work work, Incumbent& incumbent) {
  incumbent_.adopt_if_better(incumbent);
  coroutine_.run_until(work_ + work);
  incumbent.adopt_if_better(incumbent_);
}

void BranchAndPrice::use_threads(int threads) {
  usable_threads_ = threads;
  if (threads_) threads_->use_threads(threads);
}

void BranchAndPrice::search() {
  std::optional<Node> unfinished_root;
  if (!options_.start.root && !options_.start.nodes.empty()) unfinished_root = options_.start.nodes.front().node;
  std::vector<TreeObserver*> observers = options_.observers;
  observers.push_back(this);
  OpenTree& tree = tree_.emplace(context_, ObjectiveGrid(problem_.reformulation.split), incumbent_,
                                 std::move(options_.start), std::move(observers));
  threads_.emplace(problem_, tree, options_.threads, [this](Worker& worker) { after_round(worker); });
  threads_->use_threads(usable_threads_);

  if (!tree.state().root) solve_root(std::move(unfinished_root));
  root_.seconds = problem_.deadline.elapsed();
  context_.reporter.report();
  if (!tree.is_over()) {
    search_in_passes();
    context_.reporter.report();
  }

  const Tally& all = tree.tally();
  state_ = tree.is_over() ? tree.status() : StrategyState::kStuck;
  bound_ = state_ == StrategyState::kProved ? kInfinity : std::max(bound_, tree.bound());
  work_ = lp_work_ + all.work;
  if (state_ != StrategyState::kUnbounded) {
    for (TreeObserver* observer : options_.observers) observer->search_ended(tree);
  }
  context_.reporter.add(threads_->take_profile());
  context_.reporter.message(fmt::format("{} master LPs, {} columns, {} cuts, {:.3g} units of work", all.iterations,
                                        all.columns, all.cuts, static_cast<double>(all.work)));
  threads_.reset();
  tree_.reset();
}

void BranchAndPrice::solve_root(std::optional<Node> unfinished) {
  std::vector<OpenNode> open = threads_->first_worker().solve_root(std::move(unfinished), *this, root_);
  root_.seconds = problem_.deadline.elapsed();
  if (!root_.cuts.empty() && std::isfinite(root_.with_cuts)) {
    context_.reporter.message_value("Bound after cuts", root_.with_cuts);
  }
  tree_->state().root_summary = root_;
  const Tally done = threads_->merge_first_worker();
  tree_->finish_root(std::move(open), !problem_.deadline.expired(), done);
}

void BranchAndPrice::search_in_passes() {
  const std::unique_ptr<NodeRunner> remote = options_.remote_runner ? options_.remote_runner(*tree_) : nullptr;
  NodeRunner& runner = remote ? *remote : *threads_;
  do {
    if (!tree_->state().passes.under_way) tree_->begin_pass(choose_trial_cutoff());
    runner.run();
  } while (tree_->end_pass());
}

double BranchAndPrice::choose_trial_cutoff() {
  const TrialCutoffParameters& parameters = problem_.settings.search.trial_cutoffs;
  if (!parameters.enabled || !problem_.settings.search.fixing) return kInfinity;
  Frontier& state = tree_->state();
  const double cutoff = next_trial_cutoff(state.passes, parameters, ObjectiveGrid(problem_.reformulation.split),
                                          std::max(state.root->bound, state.passes.proven), incumbent_.value(),
                                          state.branching.typical_gain.value_or(0));
  if (cutoff == kInfinity) return kInfinity;
  return threads_->first_worker().share_left_free(*state.root, cutoff) > parameters.most_left_free ? kInfinity : cutoff;
}

// The search can pause here, in the middle of a node, since no other worker is busy.
void BranchAndPrice::after_round(Worker& worker) {
  Tally all = tree_->tally();
  all += worker.pending_tally();
  work_ = lp_work_ + all.work;
  if (!tree_->state().root) context_.reporter.show_tree(0, all.columns, all.cuts);
  const ColumnGeneration& generation = worker.generation();
  if (!outlook_.converged) outlook_.round_work = generation.pricing_work() / (generation.iterations() + 1);
  outlook_.pricing_share = static_cast<double>(generation.pricing_work()) / static_cast<double>(worker.work());
  outlook_.lp_share = static_cast<double>(generation.lp_work()) / static_cast<double>(worker.work());
  incumbent_.adopt_if_better(worker.incumbent());
  coroutine_.pause_if_due(work_);
  worker.adopt_if_better(incumbent_);
}

void BranchAndPrice::tree_changed(const OpenTree& tree) {
  bound_ = std::max(bound_, tree.bound());
  work_ = lp_work_ + tree.tally().work;
  coroutine_.pause_if_due(work_);
}

void BranchAndPrice::started(const RootStart& start) {
  lp_work_ = start.lp_work;
  if (start.lp_bound > -kInfinity) context_.reporter.message_value("LP bound", start.lp_bound);
}

void BranchAndPrice::bound_rose(const SolvedNode& unfinished) {
  bound_ = std::max(bound_, unfinished.node.bound);
  context_.answer.raise_bound(bound_);
  const bool plain = unfinished.node.path == nullptr && unfinished.domain && unfinished.domain->added_rows.empty();
  if (plain && unfinished.proof.value > plain_root_.proof.value) plain_root_ = unfinished;
}

void BranchAndPrice::master_solved(const SolvedNode& root) {
  outlook_.converged = root.solved() || root.status == NodeStatus::kCutOff;
  if (root_.dantzig_wolfe > -kInfinity) context_.reporter.message_value("Dantzig-Wolfe bound", root_.dantzig_wolfe);
}

}  // namespace cleave
