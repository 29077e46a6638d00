// A node's decisions, spelt out: the bounds of all master variables, each class's domain, and the master's rows less
// what the fixed columns already contribute.
#pragma once

#include <vector>

#include "master/covering.h"
#include "master/master_rows.h"
#include "master/node.h"
#include "model/propagation.h"
#include "pricing/pricer.h"
#include "reformulation/reformulation.h"

namespace cleave {

class Subproblem {
 public:
  explicit Subproblem(const Reformulation& reformulation);

  // False if the node is seen to be infeasible. Propagation can lift the bound above the Dantzig-Wolfe bound.
  bool assign(const Node& node, bool propagate);

  const Reformulation& reformulation() const { return reformulation_; }
  const MasterRows& rows() const { return rows_; }
  // A row whose variables are all fixed says nothing more, and has two infinite sides. One that may cover has no
  // upper side.
  std::span<const double> row_lower() const { return row_lower_; }
  std::span<const double> row_upper() const { return row_upper_; }
  const Covering& covering() const { return covering_; }
  std::span<const double> lower() const { return lower_; }
  std::span<const double> upper() const { return upper_; }
  const BlockDomain& domain(int block_class) const { return domains_[block_class]; }
  // How many members of the class have no fixed column.
  int copies(int block_class) const { return class_copies_[block_class]; }
  const std::vector<ColumnPtr>& fixed_columns() const { return fixed_columns_; }
  // The objective's offset plus the fixed columns' cost.
  double constant() const { return constant_; }

  // Whether the column lies in its class's domain.
  bool admits(const Column& column) const;
  double cost(const Column& column) const;

  Work work() const { return work_; }

 private:
  void reset();
  void apply(const Decision& decision, std::vector<WarmStart::AddedRow>& added);
  void subtract_fixed_columns();
  Propagation propagate_once();
  void free_settled_rows();
  void export_domains();

  const Reformulation& reformulation_;
  MasterRows rows_;
  Covering covering_;
  std::vector<double> row_lower_, row_upper_;
  std::vector<double> lower_, upper_;
  std::vector<int> class_copies_, variable_copies_;
  std::vector<BlockDomain> domains_;
  std::vector<int> forced_counts_;  // for each class, how many variables cannot be 0
  std::vector<ColumnPtr> fixed_columns_;
  double constant_ = 0;
  Work pass_work_ = 0;  // of one pass over all rows
  Work work_ = 0;
};

}  // namespace cleave
