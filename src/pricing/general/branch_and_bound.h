// Depth-first branch-and-bound for a small MIP that is solved again and again under other costs. Its LP stays warm
// from node to node and from search to search.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "lp/hot_lp.h"
#include "pricing/general/propagator.h"
#include "pricing/general/pseudo_costs.h"
#include "pricing/pricer.h"

namespace cleave {

struct SearchLimits {
  double cutoff = kInfinity;  // only better solutions are sought
  Work work = kUnlimitedWork;
  // Once this many nodes are done and a solution is at hand, the search stops.
  int patience = std::numeric_limits<int>::max();
  bool has_solution = false;  // the caller has one at hand already
  Deadline deadline;
};

struct SearchOutcome {
  std::vector<std::vector<double>> solutions;  // each better than the one before
  double bound = -kInfinity;                   // proven
  bool finished = false;
};

class BranchAndBound {
 public:
  // Refers to `pseudo_costs`, which have room for all variables.
  BranchAndBound(Mip mip, VariablePseudoCosts& pseudo_costs);

  const Mip& mip() const { return mip_; }
  // The MIP with the bounds that its rows imply; empty if they show that it has no solution.
  std::optional<Mip> tightened() const;

  // The costs must be bounded below on the relaxation.
  void set_costs(std::span<const double> costs);
  SearchOutcome search(const SearchLimits& limits);
  // From the reduced costs of the relaxation, for the first `size` variables.
  std::optional<Penalties> penalties(int size, const Deadline& deadline);

  // Of all calls so far.
  Work work() const { return work_ + lp_.work() + bounds_.work(); }

 private:
  struct Node {
    int variable = -1;  // none at the root
    bool up = false;
    double threshold = 0;  // the variable's new bound
    double distance = 0;   // from its value in the parent
    double parent_bound = -kInfinity;
    int mark = 0;  // of the parent's bounds
  };

  LpStatus solve_relaxation(double cutoff);
  // False if the node's LP could not be solved.
  bool process(const Node& node, SearchOutcome& outcome);
  bool prunable(double bound) const;
  void fix_by_reduced_costs(double bound);
  int fractional_variable() const;
  int least_integral_variable() const;
  void accept_integral_solution(SearchOutcome& outcome);
  void branch(int j, double bound);

  Mip mip_;
  std::vector<int> integers_;
  SparseVector objective_;
  VariablePseudoCosts& pseudo_costs_;
  HotLp lp_;
  Propagator bounds_;
  bool feasible_ = true;  // as far as propagation at the root can tell
  int root_mark_ = 0;
  std::vector<Node> open_;
  double cutoff_ = kInfinity;
  Work work_ = 0;
};

}  // namespace cleave
