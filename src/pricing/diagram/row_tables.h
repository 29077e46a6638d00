// Bounds the profit that a state of a Sweep can still gain, by Lagrangian decomposition. Each item's profit is shared
// out among its rows, which makes each row a knapsack problem of its own, tabled for every number of decided items and
// every residual capacity. Any shares give a bound: the sum of one entry from each table.
//
// The first shares follow the LP's multipliers, and bound at least as well as the LP. `balance` improves them by
// min-marginal averaging (Lange and Swoboda, "Efficient message passing for 0-1 ILPs with binary decision diagrams").
#pragma once

#include <memory>
#include <span>
#include <vector>

#include "base/effort.h"
#include "pricing/diagram/sweep.h"
#include "pricing/knapsack/kernels.h"

namespace cleave::diagram {

// Maximise the profit of some items of KnapsackRows whose weights are all positive.
struct Packing {
  std::vector<int> items;       // by layer
  std::vector<double> profits;  // by layer
  std::vector<int> capacities;  // each item fits when it is alone
};

// The bound for the states after one layer.
struct LayerBound {
  struct Lookup {
    const double* table = nullptr;
    int slot = 0;
    int shift = 0;
  };

  double of(const Slots* state) const {
    double bound = constant;
    for (const auto& [table, slot, shift] : lookups) bound += table[residual(state, slot) >> shift];
    return bound;
  }

  double constant = 0;
  std::vector<Lookup> lookups;
};

class RowTables {
 public:
  // Only rows with a positive multiplier get a table.
  RowTables(const KnapsackRows& rows, const Packing& packing, std::span<const double> multipliers);

  void balance();

  // For the states of `sweep` once `decided` layers are behind them.
  void bound_after(int decided, const Sweep& sweep, LayerBound& bound) const;

  // Of building the tables; balancing takes about five times that.
  Work work() const { return work_; }

 private:
  struct Table {
    int row = 0;
    int shift = 0;  // weights and capacities lose this many bits, which relaxes the row and keeps the table small
    int width = 0;  // 1 + the capacity
    std::vector<int> layers;
    std::vector<int> weights;
    std::vector<double> shares;
    std::unique_ptr<double[]> cells;

    // The most that the items from the k-th on can give, by capacity.
    double* from(int k) const { return cells.get() + static_cast<std::ptrdiff_t>(k) * width; }
  };

  struct Membership {
    int table = 0;
    int position = 0;
  };

  void fill(Table& table) const;

  knapsack::KernelFunction* kernel_ = knapsack::supported_kernels().back().run;
  std::vector<Table> tables_;
  std::vector<std::vector<Membership>> memberships_;  // by layer
  std::vector<double> untabled_;  // by layer, the profit of the items from there on that are in no table
  Work work_ = 0;
};

}  // namespace cleave::diagram
