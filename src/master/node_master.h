// The master problem of the node that column generation is solving: the node's domain, and the coefficients of columns
// in its rows. Only master/ sees it; the rest of the solver reads a SolvedNode.
#pragma once

#include <vector>

#include "master/covering.h"
#include "master/master_rows.h"
#include "master/solved_node.h"
#include "model/propagation.h"
#include "reformulation/reformulation.h"

namespace cleave {

class NodeMaster {
 public:
  explicit NodeMaster(const Reformulation& reformulation);

  // False if the node is seen to be infeasible. Propagation can lift the bound above the Dantzig-Wolfe bound.
  bool assign(const Node& node, bool propagate);

  const Reformulation& reformulation() const { return reformulation_; }
  const MasterRows& rows() const { return rows_; }
  const NodeDomain& domain() const { return domain_; }
  std::span<const double> row_lower() const { return domain_.row_lower; }
  std::span<const double> row_upper() const { return domain_.row_upper; }
  std::span<const double> lower() const { return domain_.lower; }
  std::span<const double> upper() const { return domain_.upper; }
  int copies(int block_class) const { return domain_.copies[block_class]; }
  const Covering& covering() const { return covering_; }
  const std::vector<ColumnPtr>& fixed_columns() const { return fixed_columns_; }
  // The objective's offset plus the fixed columns' cost.
  double constant() const { return constant_; }

  // Whether the column lies in its class's domain.
  bool admits(const Column& column) const;
  double cost(const Column& column) const { return cost_of(column, reformulation_); }

  Work work() const { return work_; }

 private:
  void reset();
  void apply(const Decision& decision);
  void subtract_fixed_columns();
  Propagation propagate_once();
  void free_settled_rows();
  void export_domains();

  const Reformulation& reformulation_;
  MasterRows rows_;
  Covering covering_;
  NodeDomain domain_;
  std::vector<int> variable_copies_;  // by master variable: its class's copies, or 1
  std::vector<int> forced_counts_;    // for each class, how many variables cannot be 0
  std::vector<ColumnPtr> fixed_columns_;
  double constant_ = 0;
  Work pass_work_ = 0;  // of one pass over all rows
  Work work_ = 0;
};

}  // namespace cleave
