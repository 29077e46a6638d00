// The dynamic program over capacity. Stage k holds, for each room that the items before k can leave, the best profit
// of the items from k on.
//
// Where the capacity is too large for that, a cell spans 2^shift units and weights are rounded down to whole cells,
// which makes each entry an upper bound. The capacity row is then also relaxed in the Lagrangian way: an item's profit
// falls by  price * (weight mod 2^shift),  and unused room earns the same price a unit. With the dual value of the
// linear relaxation as the price, this removes most of the rounding error.
#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>
#include <vector>

#include "base/effort.h"
#include "pricing/knapsack/kernels.h"
#include "pricing/knapsack/knapsack.h"

namespace cleave::knapsack {

struct Resolution {
  int shift = 0;
  double room_price = 0;  // any value that is not negative gives valid bounds
};

// The least shift at which a table for `knapsack` has at most about `cells` cells.
int shift_for(const Knapsack& knapsack, Weight cells);

class Table {
 public:
  explicit Table(Kernel kernel = supported_kernels().back()) : kernel_(kernel) {}

  // Afterwards `bound` serves for a start with any room from `least_room` up to the capacity.
  Work build(const Knapsack& knapsack, Resolution resolution, Weight least_room);

  bool exact() const { return resolution_.shift == 0; }

  // No choice among the items from `stage` on earns more within `room`.
  double bound(int stage, Weight room) const {
    const Stage& row = stages_[stage];
    return cells_[row.origin + std::min(room >> resolution_.shift, row.top)] + hidden_price(room);
  }

  // Updates in place a row of best profits by capacity, for `copies` more copies of an item.
  Work add_copies(double* row, Weight size, Weight weight, double profit, int copies) const;

 private:
  // Only the cells from `bottom` to `top` exist: less room cannot occur, and more is of no use.
  struct Stage {
    std::ptrdiff_t origin = 0;  // where cell 0 would be
    Weight bottom = 0;
    Weight top = 0;
  };

  double hidden_price(Weight weight) const {
    return resolution_.room_price * static_cast<double>(weight & ((Weight{1} << resolution_.shift) - 1));
  }
  double* cell(const Stage& stage, Weight room) { return cells_.get() + (stage.origin + room); }

  Weight most_hidden_weight(const Knapsack& knapsack) const;
  void lay_out(const Knapsack& knapsack, Weight least_room, Weight last_top);
  void fill_last_stage(const Knapsack& knapsack, Weight hidden_weight);
  Work fill_stage(int stage, const Item& item);
  Work fill_stage_copy_by_copy(int stage, const Item& item);

  Kernel kernel_;
  Resolution resolution_;
  std::vector<Stage> stages_;
  // Not a vector, which would touch all its memory when it grows.
  std::unique_ptr<double[]> cells_;
  std::ptrdiff_t cell_count_ = 0;
};

}  // namespace cleave::knapsack
