// Finds the steepest direction in which one can move for ever within a MIP's relaxation.
#pragma once

#include <optional>
#include <span>

#include "lp/hot_lp.h"
#include "model/mip.h"

namespace cleave {

class RecessionCone {
 public:
  explicit RecessionCone(const Mip& mip);

  // A direction of largest magnitude 1 along which `costs` fall noticeably. If there is none, `costs` are changed by
  // the rounding noise that tilts the flat directions, so that they are bounded below.
  std::optional<SparseVector> find_ray_or_flatten(std::span<double> costs, const Deadline& deadline);

  // Of all calls so far.
  Work work() const { return lp_.work(); }

 private:
  Mip cone_;
  HotLp lp_;
};

}  // namespace cleave
