// Small random models for testing cuts, and the brute force that says whether a cut is valid.
#pragma once

#include <vector>

#include "model/mip.h"
#include "support/random.h"

namespace cleave::testing {

// A feasible model: a packing problem, a fixed-charge network, or rows of any sense over binary, general-integer and
// continuous variables with negative and infinite bounds.
Mip random_small_mip(Random& random);

// A convex combination of LP optima for the model's costs and perturbed ones; empty if there is none.
std::vector<double> point_near_optimum(const Mip& mip, Random& random);

// Every assignment of the integer variables that has a feasible completion. Infinite integer ranges are clipped.
class IntegerHull {
 public:
  explicit IntegerHull(const Mip& mip);

  // Whether all feasible points satisfy the upper side of `cut`.
  bool satisfies(const Row& cut) const;

 private:
  void enumerate(int variable, std::vector<double>& x);
  bool rows_can_hold(int assigned, const std::vector<double>& x) const;

  Mip mip_;
  std::vector<std::vector<double>> points_;  // with the continuous variables at 0
};

}  // namespace cleave::testing
