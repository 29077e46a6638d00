// Bound propagation: what a row's sides and its other variables' bounds leave for each integer variable.
#pragma once

#include <span>
#include <vector>

#include "model/mip.h"

namespace cleave {

// The bounds of a run of variables, to be tightened in place.
struct BoundsView {
  std::span<const Variable> variables;  // tells which are integers
  std::span<double> lower;
  std::span<double> upper;
  // If not empty, a row's term stands for the sum of this many variables that share its bounds.
  std::span<const int> copies = {};
};

// Ordered, so that the outcome of several steps is their maximum.
enum class Propagation { kUnchanged, kTightened, kInfeasible };

Propagation propagate_row(const SparseVector& terms, double lower, double upper, const BoundsView& bounds);

// One pass over `rows`.
Propagation propagate_rows(std::span<const Row> rows, const BoundsView& bounds);

// Rounds the bounds of the integer variables and tightens them by the rows. False if that shows `mip` to be infeasible.
bool tighten_integer_bounds(Mip& mip);

}  // namespace cleave
