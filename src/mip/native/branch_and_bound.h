// Our own LP-based branch-and-bound. It serves the general pricer, which solves one small MIP again and again under
// other costs, and the models whose numbers Cbc and HiGHS are not trusted with.
//
// A node ends only by a bound that has been recomputed from its LP's duals. The LP stays warm from node to node and
// from search to search. Where that LP leaves a node unsettled, `solve_checked` takes over. A node that stays unsettled
// is split all the same, and if all its integers are fixed, its bound limits that of the search.
#pragma once

#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "lp/checked_lp.h"
#include "lp/hot_lp.h"
#include "mip/pseudo_costs.h"
#include "model/accuracy.h"
#include "model/propagator.h"

namespace cleave {

// Values include the Mip's offset.
struct SearchGoal {
  double cutoff = kInfinity;  // only better solutions are sought
  double best = kInfinity;    // the value of a solution at hand
  double bound = -kInfinity;  // proven already
  // A node ends once its bound meets the best value within this tolerance, or within half of `step`.
  double tolerance = kZeroTolerance;
  double step = 0;  // if not 0, the values of solutions differ by multiples of it
  double feasibility = kFeasibilityTolerance;
  bool best_first = false;  // each dive starts from the node of least bound; otherwise the search is depth-first
  Deadline deadline;
};

class BranchAndBound {
 public:
  // Refers to `pseudo_costs`, whose keys are the variables' indices.
  BranchAndBound(Mip mip, PseudoCosts& pseudo_costs);

  const Mip& mip() const { return mip_; }
  // The MIP with the bounds that its rows imply; empty if they show that it has no solution. It ends a running search.
  std::optional<Mip> tightened();

  void set_costs(std::span<const double> costs);

  // A search is `start`, and then `process_node` for as long as `has_open_node`.
  void start(const SearchGoal& goal);
  bool has_open_node();
  // Returns a solution if the node has given a better one.
  std::optional<std::vector<double>> process_node();
  void lower_cutoff(double cutoff) { goal_.cutoff = std::min(goal_.cutoff, cutoff); }
  void go_depth_first() { goal_.best_first = false; }
  // Proven, and at most the cutoff and the best value.
  double bound() const;

  // Ends a running search. Returns the relaxation's proven bound, and by how much it rises at least if an integer
  // variable leaves its lower or its upper bound in `mip()`.
  struct Rises {
    double bound = -kInfinity;
    std::vector<double> off_lower;
    std::vector<double> off_upper;
  };
  std::optional<Rises> root_rises(const Deadline& deadline);

  // Of all calls so far.
  Work work() const { return work_ + lp_.work() + bounds_.work(); }

 private:
  struct Range {
    int variable = 0;
    double lower = 0;
    double upper = 0;
  };

  struct Node {
    double bound = -kInfinity;  // its parent's
    int variable = -1;          // none at the root
    Direction direction = kDown;
    double threshold = 0;  // the variable's new bound
    double distance = 0;   // from its value in the parent
    // The parent's bounds: a mark of the propagator, or, if the search has left that path, those that differ from the
    // root's.
    int mark = 0;
    std::shared_ptr<const std::vector<Range>> ranges;
  };

  static bool has_greater_bound(const Node& a, const Node& b) { return a.bound > b.bound; }

  bool move_to(const Node& node);
  LpStatus solve_hot(double cutoff);
  bool settle_by_hot_lp(const Node& node, double& bound);
  void settle_by_checked_lp(double bound);
  const Mip& local_mip();
  bool ends_node(double bound);
  double cutoff() const { return std::min(goal_.cutoff, goal_.best); }
  void fix_by_reduced_costs(double bound);
  int fractional_variable(std::span<const double> x) const;
  int most_disturbing_variable(std::span<const double> x) const;
  void try_solution(std::span<const double> x);
  void branch(int j, double value, double bound);
  std::shared_ptr<const std::vector<Range>> current_ranges() const;

  Mip mip_;
  std::vector<int> integers_;
  SparseVector objective_;
  PseudoCosts& pseudo_costs_;
  HotLp lp_;
  Propagator bounds_;
  bool feasible_ = true;  // as far as the root can tell without an LP
  bool has_wide_integers_ = false;
  int root_mark_ = 0;
  std::optional<Mip> local_;  // with the bounds of the node that last asked for it
  CheckedLp last_checked_;
  Work hot_solves_ = 0;
  Work hot_failures_ = 0;  // nodes that the warm LP left unsettled
  Work work_ = 0;

  SearchGoal goal_;
  std::vector<Node> stack_;  // nodes that branch off the current path
  std::vector<Node> heap_;   // the others, with the least bound in front
  std::optional<std::vector<double>> found_;
  double closed_ = kInfinity;  // the least bound of the nodes that have ended
  int dive_length_ = 0;
  int blind_nodes_ = 0;  // in a row, whose LP has proven nothing
};

}  // namespace cleave
