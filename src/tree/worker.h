// Solves nodes: bound, fix, cut, branch, look for solutions. A worker owns its LP and pricers, and shares nothing that
// changes, so that what it does depends only on what it is given.
#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <optional>
#include <string_view>
#include <vector>

#include "branching/brancher.h"
#include "cuts/cut_loop.h"
#include "heuristics/heuristics.h"
#include "solver/settings.h"
#include "state/exchange.h"
#include "state/monitor.h"
#include "state/outcome.h"
#include "tree/known_optimum.h"
#include "tree/tree_services.h"

namespace cleave {

// What all workers of a search read.
struct SearchContext {
  const Reformulation& reformulation;
  const Settings& settings;
  Deadline deadline;
  Monitor& monitor;
  const KnownOptimum* known_optimum = nullptr;
  Exchange* exchange = nullptr;  // with a search that runs beside this one
  TreeServices services;
};

// What workers have done.
struct Tally {
  std::int64_t nodes = 0;
  std::int64_t iterations = 0;
  std::int64_t columns = 0;
  std::int64_t cuts = 0;
  Work work = 0;
  double doubtful_bound = kInfinity;  // the least of the nodes that numerical trouble kept from being settled
  bool unbounded = false;             // it has met an unbounded master

  Tally& operator+=(const Tally& other);
};

class Worker {
 public:
  Worker(const SearchContext& context, const Incumbent& incumbent);

  // Bounds and cuts the root, and returns it unless that settles it. With `measure_only` there are no heuristics, and
  // column generation runs to convergence. `unfinished` is the root as an earlier run left it.
  std::vector<OpenNode> solve_root(bool measure_only, std::optional<Node> unfinished, RootBounds& bounds);

  // Returns the nodes that take the place of `open` in a search for solutions better than `aim`; the one to dive into
  // comes first. Calls `on_progress` often.
  std::vector<OpenNode> process(OpenNode open, double aim, const std::function<void()>& on_progress);

  // Of the root's integer variables that fixing leaves free under the incumbent, the share that it leaves under `aim`.
  double share_left_free(Node root, double aim);

  // For a worker that comes to a tree in which others have done `work`.
  void join(Work work, bool root_kept_cuts);

  Incumbent& incumbent() { return incumbent_; }
  Brancher& brancher() { return brancher_; }
  const CutLedger& cut_ledger() const { return cuts_.ledger(); }
  // These two give what is new since they were last called.
  Tally take_tally();
  Timing take_timing();
  Work work() const { return generation_.work() + cuts_.work() + heuristics_.work() + remainder_work_; }

 private:
  class Activity;

  Tally tally() const;
  Node first_root(RootBounds& bounds);
  Goal goal(bool converge) const;
  Relaxation relax(Node& node, bool converge = false);
  Relaxation cut(Node& node, const Relaxation& relaxation, bool converge = false);
  Relaxation fix(Node& node, Relaxation relaxation);
  bool finish_remainder();
  std::vector<OpenNode> conclude(Node node, Relaxation relaxation);
  bool is_open(const Node& node, const Relaxation& relaxation);
  bool is_pruned(const Node& node) const { return node.bound > cutoff() || node.bound == kInfinity; }
  bool search_solutions(const Node& node, const Relaxation& relaxation);
  void watch(const Node& node);
  void verify(const Node& node, std::string_view step) const;
  double cutoff() const { return std::min(incumbent_.cutoff(), generation_.grid().cutoff(aim_)); }

  const SearchContext& context_;
  ColumnGeneration generation_;
  CutLoop cuts_;
  Heuristics heuristics_;
  Brancher brancher_;
  Incumbent incumbent_;
  Tally tally_taken_;
  Timing timing_, timing_taken_;
  std::int64_t nodes_ = 0;
  int remainder_size_;  // shrinks whenever the MIP engine fails to finish one
  Work remainder_work_ = 0;
  double aim_ = kInfinity;
  double doubtful_bound_ = kInfinity;
  bool unbounded_ = false;
  bool holds_known_optimum_ = false;  // the node in hand does
};

}  // namespace cleave
