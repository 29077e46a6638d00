// The volume algorithm (Barahona and Anbil, "The volume algorithm: producing primal solutions with a subgradient
// method") maximises the Lagrangian bound without any LP. Where pricing is cheap, it gives column generation nearly
// optimal duals and a first set of good columns for the price of a few LP solves.
#pragma once

#include <functional>
#include <vector>

#include "master/lagrangian.h"

namespace cleave {

struct VolumeResult {
  std::vector<double> duals;
  double bound = -kInfinity;       // proven
  std::vector<ColumnPtr> columns;  // distinct ones from the last steps
};

struct VolumeParameters {
  // A step is  duals += gain / |direction|^2 * direction.  Gains and duals are in multiples of the model's mean cost.
  double first_gain = 0.1;  // times the square root of the number of rows
  double least_gain = 1e-4;
  double largest_dual = 1e4;  // an infeasible master's duals would grow without end
  double growth = 1.5;        // of the gain after a good step
  double shrinkage = 0.5;     // after `patience` bad steps in a row
  int patience = 10;
  double largest_share = 0.1;  // of a new subgradient in the direction; the least is a tenth of this
  int most_steps = 1000;
  int kept_rounds = 50;  // whose columns go to the master
  // Times the square of the rows, this is the work of some dozens of LP solves.
  Work work_per_squared_row = 1000;
};

// `classes` is the number of convexity rows, and `cost_scale` the model's mean cost. `after_step` is told the
// bound so far.
VolumeResult run_volume_algorithm(Lagrangian& lagrangian, std::vector<double> duals, int classes, double cost_scale,
                                  const Deadline& deadline, const std::function<void(double)>& after_step,
                                  const VolumeParameters& parameters = {});

}  // namespace cleave
