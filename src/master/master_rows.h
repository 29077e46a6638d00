// The master's rows at a node: the model's, then the added ones. It gives each column its coefficients.
#pragma once

#include <vector>

#include "master/node.h"
#include "reformulation/reformulation.h"

namespace cleave {

// An added row's function on one class.
struct RowFunction {
  int row = 0;
  const ColumnFunction* function = nullptr;
};

class MasterRows {
 public:
  explicit MasterRows(const Reformulation& reformulation);

  void set_added(std::vector<WarmStart::AddedRow> added);

  int size() const { return model_row_count() + count(added_); }
  int model_row_count() const { return reformulation_.master.row_count(); }
  const std::vector<WarmStart::AddedRow>& added() const { return added_; }
  const Row& row(int i) const;
  // Whether the row is neither a cut nor has functions.
  bool is_plain(int i) const;
  const std::vector<RowFunction>& functions(int block_class) const { return functions_[block_class]; }

  // The coefficients of a master variable, or of a column, indexed by row.
  const SparseVector& entries(int variable) const { return linear_[variable]; }
  SparseVector entries(const Column& column) const;

 private:
  void index_added_rows();
  void forget_added_rows();

  const Reformulation& reformulation_;
  std::vector<WarmStart::AddedRow> added_;
  std::vector<SparseVector> linear_;  // by master variable
  // The weights of the RoundedSum functions by master variable, so that a column meets only the cuts that it touches.
  std::vector<SparseVector> rounded_;
  std::vector<double> denominators_;  // by row; 0 unless it has RoundedSum functions
  std::vector<std::vector<RowFunction>> functions_;
  std::vector<std::vector<RowFunction>> indicators_;
  mutable std::vector<double> sums_;  // scratch space, all zeros between calls
  mutable std::vector<int> touched_;
};

}  // namespace cleave
