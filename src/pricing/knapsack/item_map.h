// A block's variables as knapsack items, within one domain. Variables that must be equal become one item, one of
// negative weight is counted down from its upper bound, and rows of two variables are propagated and restated on items.
#pragma once

#include <span>
#include <vector>

#include "pricing/knapsack/integer_row.h"
#include "pricing/knapsack/knapsack.h"
#include "pricing/pricer.h"

namespace cleave::knapsack {

// The variable's value is base + step * (copies of its item). An item's id is its first variable.
struct Placement {
  Weight weight = 0;  // of the item
  int item = 0;
  int base = 0;
  int step = 1;   // 1 or -1
  int count = 0;  // of the item; 0 if the variable is fixed
};

// first.value * x[first.index] + second.value * x[second.index] <= upper
struct PairRow {
  Term first;
  Term second;
  double upper = 0;
};

// The whole numbers from `low` to `high`.
struct Range {
  int low = 0;
  int high = 0;

  bool empty() const { return low > high; }
  // Keeps the values with coefficient * value <= limit. Returns whether any was lost.
  bool restrict(double coefficient, double limit);
};

class ItemMap {
 public:
  // `variables` are integer and bounded; `pair_rows` have at most two terms.
  ItemMap(std::span<const Variable> variables, IntegerRow row, std::span<const Row> pair_rows);

  // The domain's rows have at most two terms.
  Work set_domain(const BlockDomain& domain);

  // If true, the domain has no point, and nothing below has a meaning.
  bool infeasible() const { return infeasible_; }

  const Placement& placement(int variable) const { return placements_[variable]; }
  // The variables that are not fixed at 0, in order.
  std::span<const int> live_variables() const { return live_variables_; }
  // On the copies of items.
  std::span<const PairRow> rows() const { return rows_; }
  bool counts_down() const { return counts_down_; }
  Weight capacity() const { return capacity_; }
  Weight max_room() const { return row_.upper - row_.lower; }

 private:
  void add_row(const Row& row);
  int representative(int variable);
  void merge(int first, int second);
  bool propagate();
  bool place_items();
  bool restate_rows();

  IntegerRow row_;
  std::vector<Range> own_ranges_;
  std::vector<Row> own_rows_;

  std::vector<Range> ranges_;
  std::vector<Placement> placements_;
  std::vector<int> live_variables_;
  std::vector<PairRow> rows_;
  Weight capacity_ = 0;
  bool counts_down_ = false;
  bool infeasible_ = false;
};

}  // namespace cleave::knapsack
