// What column generation has found at a node. It is a value of its own, so fixing, cuts, branching and heuristics can
// read it whatever else has been solved since.
#pragma once

#include <memory>
#include <vector>

#include "base/effort.h"
#include "master/master_solution.h"
#include "master/node.h"
#include "pricing/pricer.h"

namespace cleave {

// What a node's decisions, and their propagation, leave of the model.
struct NodeDomain {
  std::vector<double> lower, upper;  // by master variable
  std::vector<BlockDomain> blocks;   // by class
  std::vector<int> copies;           // by class: how many members have no fixed column
  // Cuts and branching rows. They follow the model's master rows wherever rows are numbered.
  std::vector<WarmStart::AddedRow> added_rows;
  // By row, less what the fixed columns contribute. A row whose variables are all fixed has two infinite sides, and a
  // partitioning row that is relaxed to a covering row has no upper side.
  std::vector<double> row_lower, row_upper;
};

// Duals y, and the bound  L(y) = y * sides + (the variables in no block) + sum over k of copies[k] * class_bounds[k].
struct LagrangianBound {
  double value = -kInfinity;
  std::vector<double> duals;          // by row
  std::vector<double> reduced_costs;  // by master variable: cost - y * coefficients, without the non-robust rows
  std::vector<double> class_bounds;   // on each class's pricing problem; empty while `value` is -infinity
};

enum class NodeStatus {
  kSolved,      // as far as the goal asks
  kCutOff,      // the bound exceeds the cutoff; it is infinite if the node is infeasible
  kUnbounded,   // the master LP is feasible and unbounded
  kUnfinished,  // the deadline or a limit of the goal came first
  kFailed,      // numerical trouble
};

struct SolvedNode {
  Node node;  // with its bound raised, and the last LP as its warm start
  NodeStatus status = NodeStatus::kFailed;
  double value = kInfinity;                  // of the last LP; it is no bound
  MasterSolution solution;                   // if solved, or if the goal asks; it may then violate rows
  std::shared_ptr<const NodeDomain> domain;  // null if propagation showed the node to be infeasible
  LagrangianBound proof;                     // the best of this solve; the node's bound may be an ancestor's
  Work iteration_work = 0;                   // of a typical LP solve and round of pricing

  bool solved() const { return status == NodeStatus::kSolved; }
  bool has_solution() const { return solved() || !solution.values.empty(); }
};

}  // namespace cleave
