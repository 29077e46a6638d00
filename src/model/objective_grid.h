// Where only integer variables have costs, and these are multiples of one step, every solution's value lies on a grid.
// A bound may then be rounded up to the grid, and a better solution must be a whole step better.
#pragma once

#include "model/mip.h"

namespace cleave {

class ObjectiveGrid {
 public:
  explicit ObjectiveGrid(const Mip& mip);

  // 0 if there is no grid.
  double step() const { return step_; }

  // The least value that a solution can have if `bound` is proven, allowing for its rounding error.
  double round_up(double bound) const;

  // A node whose bound exceeds this holds no solution better than `incumbent`.
  double cutoff(double incumbent) const;

 private:
  double error(double value) const;

  double origin_ = 0;
  double step_ = 0;
  double scale_ = 1;  // the largest cost, but at most 1
};

}  // namespace cleave
