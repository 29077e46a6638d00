// Turns a combination of rows into a cut by rounding. Gomory, c-MIR, zero-half, strong Chvátal-Gomory, network and
// sub-MIP cuts differ only in how they choose the multipliers; any choice gives a valid cut.
//
// Each row becomes an equation with a slack to its nearer side, and each variable is measured from its nearer bound.
// The sum is an equation  a * v = b  in non-negative v, which is rounded, and then written in the variables again.
#pragma once

#include <cmath>
#include <optional>
#include <span>
#include <vector>

#include "cuts/original/budget.h"
#include "cuts/original/cut.h"
#include "cuts/original/relaxation.h"

namespace cleave {

// How to derive one cut. kStrongCg rounds after Letchford and Lodi, "Strengthening Chvátal-Gomory cuts and Gomory
// fractional cuts"; all other families take the mixed-integer rounding.
struct Recipe {
  SparseVector multipliers;  // by row
  CutFamily family = CutFamily::kGomory;
  std::vector<int>
      complemented;  // sorted; variables that are measured from their upper bound even if it is the farther
};

// Adds up multiples of sparse vectors. An entry that cancels to rounding noise comes out as zero.
class SparseSum {
 public:
  explicit SparseSum(int size) : entries_(size) {}

  void add(int index, double value) {
    Entry& entry = entries_[index];
    if (entry.magnitude == 0 && value != 0) touched_.push_back(index);
    entry.sum += value;
    entry.magnitude += std::abs(value);
  }
  // Sorted by index. The sum is then empty again.
  SparseVector take();

 private:
  struct Entry {
    double sum = 0;
    double magnitude = 0;
  };

  std::vector<Entry> entries_;
  std::vector<int> touched_;
};

class Rounder {
 public:
  // `x` decides which bounds and sides are the nearer ones. All three arguments must outlive the object.
  Rounder(const LinearRelaxation& relaxation, std::span<const double> x, Budget& budget);

  // The cut, violated or not; none if the combination cannot be rounded safely.
  std::optional<Row> derive(const Recipe& recipe);

  // Makes this combination the current one, for the two functions below.
  void combine(const SparseVector& multipliers, std::span<const int> complemented = {});
  // The factor among `scales` for which the family's cut is estimated to be deepest; 0 if none is violated.
  double best_scale(std::span<const double> scales, CutFamily family) const;
  // The factor that the c-MIR procedure of Marchand and Wolsey picks; 0 if none gives a violated cut.
  double best_cmir_scale() const;

 private:
  // A variable's distance from a bound, or a row's slack.
  struct Distance {
    int index = 0;  // of the variable or the row
    bool is_slack = false;
    bool integer = false;
    double sign = 1;    // the distance is sign * (the variable or the row's activity - origin)
    double origin = 0;  // infinite for a free variable
    double value = 0;   // at x
    double coefficient = 0;
    double squared_norm = 1;
  };
  class Function;

  double estimate(double scale, CutFamily family) const;

  const LinearRelaxation& relaxation_;
  std::span<const double> x_;
  Budget& budget_;
  SparseSum sum_;
  std::vector<Distance> distances_;
  double side_ = 0;
  double magnitude_ = 0;  // of all that was added up in `side_`
};

// `multipliers` times `scale`. Whole multiples of integral rows, which do not change the cut, are left out.
SparseVector scaled_multipliers(const LinearRelaxation& relaxation, const SparseVector& multipliers, double scale);

}  // namespace cleave
