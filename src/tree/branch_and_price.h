// Branch-price-and-cut (Witt, section 2.3): the root, then the tree in passes, on threads or on a cluster.
#pragma once

#include <atomic>
#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include "base/coroutine.h"
#include "cuts/bound_cuts.h"
#include "state/strategy.h"
#include "tree/thread_runner.h"

namespace cleave {

struct TreeOptions {
  int threads = 1;
  Frontier start;  // empty for a new tree
  std::vector<TreeObserver*> observers;
  // If set, its runner solves the nodes below the root, in place of the threads.
  std::function<std::unique_ptr<NodeRunner>(OpenTree&)> remote_runner;
};

// What the search has shown of the cost of column generation.
struct PricingOutlook {
  bool converged = false;  // at the root
  Work round_work = 0;     // of the pricers in a typical iteration
  // Of all work so far.
  double pricing_share = 0;
  double lp_share = 0;
};

class BranchAndPrice final : public Strategy, RootListener, TreeObserver {
 public:
  // `problem`'s deadline is replaced by the context's.
  BranchAndPrice(const SolveContext& context, TreeProblem problem, TreeOptions options, const Incumbent& incumbent);

  void advance(Work work, Incumbent& incumbent) override;
  bool is_parallel() const override { return options_.threads > 1; }
  void use_threads(int threads) override;
  void cancel() override { coroutine_.cancel(); }

  StrategyState state() const override { return state_; }
  double bound() const override { return bound_; }
  Work work() const override { return work_; }
  RootSummary root() const override { return root_; }
  Method method() const override { return Method::kPrice; }

  const PricingOutlook& outlook() const { return outlook_; }
  // They carry the best Dantzig-Wolfe bound so far, converged or not.
  BoundCuts root_bound_cuts() const { return bound_cuts(problem_.reformulation, plain_root_); }

 private:
  void search();
  void solve_root(std::optional<Node> unfinished);
  void search_in_passes();
  double choose_trial_cutoff();
  void after_round(Worker& worker);

  void started(const RootStart& start) override;
  void bound_rose(const SolvedNode& unfinished) override;
  void master_solved(const SolvedNode& root) override;
  void tree_changed(const OpenTree& tree) override;

  SolveContext context_;
  TreeProblem problem_;
  TreeOptions options_;
  Incumbent incumbent_;
  std::atomic<int> usable_threads_;
  std::optional<OpenTree> tree_;  // these two exist while the search runs
  std::optional<ThreadRunner> threads_;

  StrategyState state_ = StrategyState::kRunning;
  double bound_ = -kInfinity;
  Work work_ = 0;
  Work lp_work_ = 0;
  RootSummary root_;
  PricingOutlook outlook_;
  SolvedNode plain_root_;  // the best before any fixing or cut
  Coroutine coroutine_;
};

}  // namespace cleave
