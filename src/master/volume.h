// The volume algorithm (Barahona and Anbil, "The volume algorithm: producing primal solutions with a subgradient
// method") climbs the Lagrangian bound without any LP. Where pricing is cheap, it gives column generation nearly
// optimal duals and a first set of good columns for the price of a few LP solves.
#pragma once

#include <vector>

#include "master/lagrangian.h"

namespace cleave {

struct VolumeResult {
  std::vector<double> duals;
  double bound = -kInfinity;       // proven
  std::vector<ColumnPtr> columns;  // distinct ones from the last steps
};

struct VolumeLimits {
  double first_gain = 1;            // what the first step aims at
  double largest_dual = kInfinity;  // an infeasible master's duals would grow without end
  double least_gain = 0;            // it stops once the steps aim at less
  Work work = 0;
};

VolumeResult climb(Lagrangian& lagrangian, std::vector<double> duals, const VolumeLimits& limits,
                   const Deadline& deadline);

}  // namespace cleave
