// One side of a row, written as a knapsack: positive weights on the variables' distances from a bound.
// Cliques, odd cycles, implied bounds and covers all start from this form.
#pragma once

#include <span>
#include <vector>

#include "model/mip.h"

namespace cleave {

struct KnapsackRow {
  struct Item {
    int variable = 0;
    double sign = 1;  // the item's amount is sign * (the variable - origin)
    double origin = 0;
    double range = 0;  // the amount lies in [0, range]
    double weight = 0;
    bool integer = false;

    bool binary() const { return integer && range == 1; }
    double amount(std::span<const double> x) const { return sign * (x[variable] - origin); }
    // Adds coefficient * amount to the left of a cut.
    void add_to(Row& cut, double coefficient) const {
      cut.terms.push_back({variable, coefficient * sign});
      cut.upper += coefficient * sign * origin;
    }
  };

  std::vector<Item> items;  // the heaviest first
  double capacity = 0;      // a little more than the row allows, so that what exceeds it is surely infeasible
};

// The sides of `rows` whose activity is bounded on the other side and that can be violated.
std::vector<KnapsackRow> knapsack_rows(std::span<const Variable> variables, std::span<const Row> rows);

}  // namespace cleave
