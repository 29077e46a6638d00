// How hard a model's numbers are on an LP-based solver. Each part that depends on that reads this one report.
#pragma once

#include "model/mip.h"

namespace cleave {

// Magnitudes are absolute values, and leave out zeros and infinities.
struct Conditioning {
  double smallest_coefficient = kInfinity;
  double largest_coefficient = 0;
  double largest_integer_coefficient = 0;
  double largest_side = 0;
  double largest_bound = 0;
  // By how much an error in an integer variable's value can grow in a row: the M of a big-M row. In each row it is the
  // largest coefficient of an integer variable, over max(1, the smallest coefficient or side).
  double leverage = 1;
  // The same for a continuous variable: its coefficient over the smallest in its row.
  double continuous_leverage = 1;
  // Some side lies just off a value that the row's integer terms may sum to, as in 1000 x + 1000 y >= 0.000005.
  bool has_near_miss = false;

  // Whether all coefficients lie from 1 / factor to factor.
  bool has_coefficients_within(double factor) const {
    return smallest_coefficient >= 1 / factor && largest_coefficient <= factor;
  }
};

Conditioning conditioning_of(const Mip& mip);

}  // namespace cleave
