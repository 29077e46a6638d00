// A node of the search is a small value: its decisions, its bound and a warm start. Any thread can take it up.
#pragma once

#include <memory>
#include <span>
#include <vector>

#include "lp/lp.h"
#include "master/column.h"
#include "model/numerics.h"

namespace cleave {

// Holds for each member of the variable's class.
struct BoundChange {
  int variable = 0;  // a master variable
  double lower = -kInfinity;
  double upper = kInfinity;
};

// Holds for each member of the class.
struct BlockRow {
  int block_class = 0;
  Row row;  // in the block's own variables
};

// Whether `value` keeps to limits that a decision has set. The usual tolerance is relative, and from 1e6 on it alone
// would place an integer in both children of a branching.
inline bool obeys_branching(double value, double lower, double upper) {
  return within(value, lower, upper) && value > lower - 0.5 && value < upper + 0.5;
}

// One step of branching, fixing or diving.
struct Decision {
  std::vector<BoundChange> bounds;
  std::vector<BlockRow> block_rows;
  std::vector<MasterRowPtr> master_rows;
  std::vector<ColumnPtr> fixed_columns;  // each takes one member of its class, which later bounds do not touch
};

// The decisions from a node back to the root, shared with the node's relatives.
struct DecisionPath {
  DecisionPath(Decision decision, std::shared_ptr<const DecisionPath> earlier);
  DecisionPath(const DecisionPath&) = delete;
  DecisionPath& operator=(const DecisionPath&) = delete;
  ~DecisionPath();

  Decision last;
  std::shared_ptr<const DecisionPath> before;
};

// A restricted master as column generation left it. All but the rows is advice, and may be empty.
struct WarmStart {
  struct AddedRow {
    MasterRowPtr row;
    int idle = 0;  // for how many solves in a row it has been slack
  };

  std::vector<AddedRow> rows;
  std::vector<double> duals;            // of the model's master rows, then of `rows`
  std::vector<BasisStatus> row_status;  // likewise
  std::vector<BasisStatus> convexity_status;
  std::vector<BasisStatus> static_status;
  std::vector<ColumnPtr> columns;  // the basic ones by rising weight, then the others by reduced cost
  int basic_count = 0;
  double box_radius = 0;
};

struct Node {
  std::shared_ptr<const DecisionPath> path;
  std::shared_ptr<const WarmStart> start;  // of this node or an ancestor
  double bound = -kInfinity;               // proven for the node's solutions that beat the incumbent
  int depth = 0;

  void decide(Decision decision);
  void add_cuts(std::span<const MasterRowPtr> cuts);
  Node child(Decision decision) const;
};

}  // namespace cleave
