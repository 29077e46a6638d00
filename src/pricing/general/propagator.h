// The bounds of a MIP's variables during a depth-first search. After a change it deduces what each row implies for
// the other variables, given the least and greatest activity that the row can still have. Changes can be undone.
#pragma once

#include <vector>

#include "base/effort.h"
#include "model/mip.h"

namespace cleave {

class Propagator {
 public:
  // Refers to `mip`. The first `propagate` looks at all rows.
  explicit Propagator(const Mip& mip);

  double lower(int j) const { return lower_[j]; }
  double upper(int j) const { return upper_[j]; }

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
  void deduce(int j, bool is_upper, double bound);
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
