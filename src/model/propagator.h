// The bounds of a MIP's variables during a tree search. After a change it propagates the rows that the change affects.
// Changes can be undone.
#pragma once

#include <vector>

#include "base/effort.h"
#include "model/propagation.h"

namespace cleave {

class Propagator {
 public:
  // Refers to `mip`. The first `propagate` looks at all rows.
  explicit Propagator(const Mip& mip);

  double lower(int j) const { return lower_[j]; }
  double upper(int j) const { return upper_[j]; }
  // Indexed by row.
  const SparseVector& column(int j) const { return columns_[j]; }
  const std::vector<SparseVector>& columns() const { return columns_; }

  // Intersects the bounds of variable `j` with a range that overlaps them.
  void tighten(int j, double lower, double upper);
  // False if no point is left.
  bool propagate();
  // The same, with the further row `terms * x <= side`.
  bool propagate_with(const SparseVector& terms, double side) {
    return propagate() && propagate_side(terms, 1, side) && propagate();
  }

  int mark() const { return static_cast<int>(trail_.size()); }
  void undo(int mark);

  // Of all calls so far.
  Work work() const { return work_; }

 private:
  struct Change {
    int variable;
    double lower;
    double upper;
  };

  bool propagate_side(const SparseVector& terms, double sign, double side);
  void take(const ImpliedBound& implied);
  void clear_queue();

  const Mip& mip_;
  std::vector<SparseVector> columns_;
  std::vector<double> lower_, upper_;
  std::vector<Change> trail_;  // the bounds before each change
  std::vector<int> queue_;
  std::vector<char> queued_;
  Work work_ = 0;
};

}  // namespace cleave
