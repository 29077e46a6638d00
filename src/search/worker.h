// Solves nodes: bound, cut, fix, look for solutions, branch. A worker owns its LP and pricers, and shares nothing that
// changes, so that what it does depends only on what it is given.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "branching/brancher.h"
#include "cleave/result.h"
#include "cuts/automatic_cuts.h"
#include "cuts/cut_loop.h"
#include "heuristics/heuristics.h"
#include "search/exchange.h"
#include "search/known_optimum.h"
#include "search/monitor.h"
#include "search/node_queue.h"
#include "search/outcome.h"
#include "search/settings.h"

namespace cleave {

// What all workers of a search read.
struct SearchContext {
  const Reformulation& reformulation;
  const Settings& settings;
  Deadline deadline;
  Monitor& monitor;
  const KnownOptimum* known_optimum = nullptr;
  Exchange* exchange = nullptr;  // with a search that runs beside this one
};

// How far one call of `explore` may go. It always solves one node.
struct Shift {
  Work work = 0;
  std::int64_t nodes = 1;
  double aim = kInfinity;  // only better solutions are sought
};

class Worker {
 public:
  Worker(const SearchContext& context, const Incumbent& incumbent);

  // Bounds and cuts the root, and puts it in the queue unless that settles it. With `measure_only` there are no
  // heuristics, and column generation runs to convergence.
  RootBounds solve_root(bool measure_only);

  // Works off the queue, and puts the children in it.
  void explore(const Shift& shift);

  // The share of the root's free integer variables that stay free after fixing under `aim`.
  double share_left_free(Node root, double aim);

  NodeQueue& queue() { return queue_; }
  Incumbent& incumbent() { return incumbent_; }
  Brancher& brancher() { return brancher_; }
  const std::map<std::string, int>& cut_counts() const { return cuts_.counts(); }

  std::int64_t nodes() const { return nodes_; }
  std::int64_t columns() const { return generation_.columns_generated(); }
  std::int64_t cuts() const;
  std::int64_t iterations() const { return generation_.iterations(); }
  Work work() const {
    return generation_.work() + cuts_.work() + automatic_.work() + heuristics_.work() + remainder_work_;
  }
  // The least bound of the nodes that numerical trouble kept from being settled.
  double doubtful_bound() const { return doubtful_bound_; }
  bool met_unbounded_master() const { return unbounded_; }

 private:
  std::vector<OpenNode> process(OpenNode open);
  Relaxation relax(Node& node, bool converge = false);
  Relaxation cut(Node& node, Relaxation relaxation, bool converge = false);
  Relaxation fix(Node& node, Relaxation relaxation);
  std::vector<OpenNode> conclude(Node node, Relaxation relaxation);
  bool is_open(const Node& node, const Relaxation& relaxation);
  bool finish_remainder();
  bool search_solutions(const Node& node, const Relaxation& relaxation);
  void watch(const Node& node);
  void verify(const Node& node, std::string_view step) const;
  double cutoff() const { return std::min(incumbent_.cutoff(), generation_.grid().cutoff(aim_)); }

  const SearchContext& context_;
  ColumnGeneration generation_;
  CutLoop cuts_;
  AutomaticCuts automatic_;
  Heuristics heuristics_;
  Brancher brancher_;
  Incumbent incumbent_;
  NodeQueue queue_;
  std::int64_t nodes_ = 0;
  Work remainder_work_ = 0;
  double aim_ = kInfinity;
  double doubtful_bound_ = kInfinity;
  bool unbounded_ = false;
  bool holds_known_optimum_ = false;  // the node in hand does
};

}  // namespace cleave
