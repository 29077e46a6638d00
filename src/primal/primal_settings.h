// Everything that steers the search for solutions beside the proving strategies.
#pragma once

#include <cstdint>

#include "base/effort.h"

namespace cleave {

struct PrimalSettings {
  bool trivial = true;
  bool jump = true;
  bool construction = true;
  bool repair = true;
  bool large_neighbourhood = true;
  bool specialised_pricers = true;
  std::uint64_t seed = 0;

  // Its share of the work is  ramp * max(least_share, gap factor * success factor).  The ramp spares a quick solve: it
  // is 0 until all strategies have done `quiet_work`, and then  min(most_share, their work / ramp_work).
  Work quiet_work = 50'000'000;
  Work ramp_work = 1'000'000'000;
  double most_share = 2;
  double least_share = 0.01;
  // The gap factor is  min(1, sqrt(relative gap / wide_gap)).
  double wide_gap = 0.05;
  // The success factor is  (patience / (patience + idle work))^2,  where the patience is the greater of these two. A
  // solution that closes the share g of the gap multiplies the idle work by  1 - g / telling_gain.
  Work least_patience = 50'000'000;
  double patience_share = 0.05;          // of all strategies' work
  int patience_for_first_solution = 10;  // a factor
  double telling_gain = 0.05;
};

}  // namespace cleave
