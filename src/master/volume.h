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

// `scale` is the size of a typical cost.
VolumeResult climb(Lagrangian& lagrangian, std::vector<double> duals, double scale, Work budget,
                   const Deadline& deadline);

}  // namespace cleave
