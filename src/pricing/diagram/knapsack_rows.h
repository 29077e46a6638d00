// A block of binary variables, written as rows `weights * x <= capacity` with small whole weights of either sign,
// together with an order in which to decide the variables.
//
// The order sweeps over the rows so that few are open, that is partly decided, at any time. If the rows can be
// arranged so that each variable is in consecutive ones, as with a resource over time, it follows that arrangement.
#pragma once

#include <optional>
#include <vector>

#include "model/mip.h"

namespace cleave::diagram {

struct KnapsackRows {
  struct Entry {
    int row = 0;
    int weight = 0;
  };

  std::vector<int> capacities;
  std::vector<std::vector<Entry>> columns;
  std::vector<int> order;          // of all variables
  std::vector<int> reverse_order;  // sweeps over the rows from the other end
};

// Whether the variables are binary and the coefficients whole, as the two functions below require.
bool has_knapsack_rows(const Mip& block);

// Whether no side of a row that can bind has a negative weight, so that every subset of a point is a point.
bool has_only_packing_rows(const Mip& block);

// Leaves out rows that cannot bind. Empty if some row's residual capacity would not fit in 16 bits.
std::optional<KnapsackRows> to_knapsack_rows(const Mip& block);

}  // namespace cleave::diagram
