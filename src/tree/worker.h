// Solves nodes: bound, fix, cut, branch, look for solutions. A worker owns its LP and pricers, and shares nothing that
// changes, so that what it does depends only on what it is given.
#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "cuts/cut_loop.h"
#include "state/profile.h"
#include "state/root_summary.h"
#include "tree/known_optimum.h"
#include "tree/tree_settings.h"

namespace cleave {

// What all workers of a tree read.
struct TreeProblem {
  const Reformulation& reformulation;
  TreeSettings settings;
  Deadline deadline;
  std::optional<KnownOptimum> known_optimum;
};

// What workers have done.
struct Tally {
  std::int64_t nodes = 0;
  std::int64_t iterations = 0;
  std::int64_t columns = 0;
  std::int64_t cuts = 0;
  Work work = 0;
  double unsettled_bound = kInfinity;  // as in Frontier
  bool unbounded = false;              // it has met an unbounded master, and checked a ray of the model's relaxation

  Tally& operator+=(const Tally& other);
};

// Follows the root, which may take most of a solve.
class RootListener {
 public:
  virtual ~RootListener() = default;

  // The compact model's LP relaxation has been solved, or given up.
  virtual void started(const RootStart& start) = 0;
  virtual void bound_rose(const SolvedNode& unfinished) = 0;
  // Column generation has ended for the first time, before any heuristic, fixing or cut.
  virtual void master_solved(const SolvedNode& root) = 0;
};

class Worker {
 public:
  Worker(const TreeProblem& problem, const Incumbent& incumbent);

  // Bounds and cuts the root, and returns it unless that settles it. `unfinished` is the root as an earlier run left
  // it.
  std::vector<OpenNode> solve_root(std::optional<Node> unfinished, RootListener& listener, RootSummary& summary);

  // Returns the nodes that take the place of `open` in a search for solutions worth less than `trial_cutoff`; the one
  // to dive into comes first.
  std::vector<OpenNode> process(OpenNode open, double trial_cutoff);

  // Of the root's integer variables that fixing leaves free under the incumbent, the share that it leaves free under
  // `trial_cutoff`.
  double share_left_free(Node root, double trial_cutoff);

  // For a worker that comes to a tree in which others have done `work`.
  void join(Work work, bool root_kept_cuts);

  // `listener` is called after each round of pricing. It may give the worker a better incumbent.
  void on_round(std::function<void()> listener) { generation_.on_round(std::move(listener)); }

  // Takes another strategy's solution, and gives its columns to the master.
  void adopt_if_better(const Incumbent& other);

  Incumbent& incumbent() { return incumbent_; }
  Brancher& brancher() { return brancher_; }
  const ColumnGeneration& generation() const { return generation_; }
  Work work() const { return generation_.work() + cuts_.work() + heuristics_.work() + remainder_work_; }
  // What is new since the last `take_tally`.
  Tally pending_tally() const;
  Tally take_tally();
  // Likewise since its last call.
  Profile take_profile();

 private:
  class Activity;

  Goal goal() const { return {.cutoff = cutoff()}; }
  SolvedNode relax(Node node, const Goal& goal);
  SolvedNode relax_root(Node node, Goal goal);
  SolvedNode cut(const SolvedNode& solved, const Goal& goal);
  SolvedNode fix(SolvedNode solved);
  bool finish_remainder(const SolvedNode& solved);
  std::vector<OpenNode> conclude(SolvedNode solved);
  bool is_open(const SolvedNode& solved);
  bool is_pruned(const Node& node) const { return node.bound > cutoff() || node.bound == kInfinity; }
  bool search_solutions(const SolvedNode& solved);
  int free_integers(const SolvedNode& solved) const;
  void watch(const Node& node);
  void verify(const Node& node, std::string_view step) const;
  double cutoff() const { return std::min(incumbent_.cutoff(), generation_.grid().cutoff(trial_cutoff_)); }

  const TreeProblem& problem_;
  const SearchSettings& settings_;
  ColumnGeneration generation_;
  CutLoop cuts_;
  Heuristics heuristics_;
  Brancher brancher_;
  Incumbent incumbent_;
  Tally taken_;  // the sum of all that `take_tally` has returned
  std::map<std::string, double> seconds_, seconds_taken_;
  std::int64_t nodes_ = 0;
  int remainder_size_;  // shrinks whenever the MIP engine fails to finish one
  Work remainder_work_ = 0;
  double trial_cutoff_ = kInfinity;
  double unsettled_bound_ = kInfinity;
  bool unbounded_ = false;
  bool holds_known_optimum_ = false;  // the node in hand does
};

}  // namespace cleave
