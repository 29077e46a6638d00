// Every variable's penalties from two passes of the dynamic program: the best profit of the items before an item and
// that of the items after it combine to the best profit with any restriction on the item itself (Posta, Ferland and
// Michelon, "An exact method with variable fixing for solving the generalized assignment problem").
//
// They are exact for a plain knapsack of moderate capacity. Terms, rows of two variables and the knapsack row's second
// side are relaxed.
#pragma once

#include <vector>

#include "pricing/knapsack/core.h"
#include "pricing/knapsack/table.h"
#include "pricing/pricer.h"

namespace cleave::knapsack {

class PenaltyTables {
 public:
  explicit PenaltyTables(int variable_count) : core_(variable_count), profits_(variable_count) {}

  // Lowers `penalties` so that they also hold for the points of `map`, which was made for `domain`.
  void include(const ItemMap& map, const BlockDomain& domain, const PricingRequest& request, Penalties& penalties);

 private:
  // The best profits with at least one copy of an item, and with less than all its copies.
  struct Profits {
    double with_some = 0;
    double without_all = 0;
  };

  Work build_backward_table(const ItemMap& map);
  Work sweep_forward();
  double best_profit(int stage, Weight room) const;

  Core core_;
  Knapsack knapsack_;  // the profitable items, in cells of 2^shift_ units
  int shift_ = 0;
  Table backward_;
  std::vector<double> forward_;
  std::vector<double> all_but_one_;
  std::vector<Profits> profits_;  // by item id
};

}  // namespace cleave::knapsack
