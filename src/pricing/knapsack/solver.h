// Answers a pricing request on one ItemMap: shrinks it to a core, builds the table and searches.
#pragma once

#include <vector>

#include "pricing/knapsack/core.h"
#include "pricing/knapsack/non_robust_duals.h"
#include "pricing/knapsack/search.h"
#include "pricing/knapsack/table.h"
#include "pricing/pricer.h"

namespace cleave::knapsack {

struct ValuedPoint {
  double value = 0;
  SparseVector point;
};

// The answer to a request so far, over the cases of the on/off variable.
struct PartialAnswer {
  std::vector<ValuedPoint> points;
  double bound = kInfinity;
  Work work = 0;
};

class Solver {
 public:
  explicit Solver(int variable_count) : core_(variable_count), duals_(variable_count) {}
  Solver(const Solver&) = delete;
  Solver& operator=(const Solver&) = delete;

  // Adds points below the cutoff to `partial`, and lowers its bound to hold for `map` too. Returns false if the core
  // is too large to search. The request's terms are supported.
  bool solve(const ItemMap& map, const PricingRequest& request, PartialAnswer& partial);

 private:
  double prepare(const ItemMap& map, const PricingRequest& request);
  bool searchable() const;
  void order_items();
  Work build_table();
  bool search(Work limit, const PricingRequest& request);
  bool find_best(const PricingRequest& request);
  void find_more(const PricingRequest& request, PartialAnswer& partial);
  void keep_point(PartialAnswer& partial);
  double value_of_profit(double profit) const { return core_.constant() + duals_.initial_cost() - profit; }
  double profit_of_value(double value) const { return value_of_profit(0) - value; }

  Core core_;
  NonRobustDuals duals_;
  Table table_;
  Search search_{core_.knapsack(), table_, duals_};
  std::vector<int> uses_;
  int shift_ = 0;
  Work work_ = 0;
};

}  // namespace cleave::knapsack
