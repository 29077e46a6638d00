// Answers a pricing request on one ItemMap: shrinks it to a core, builds the table and searches.
#pragma once

#include <vector>

#include "pricing/knapsack/core.h"
#include "pricing/knapsack/couplings.h"
#include "pricing/knapsack/search.h"
#include "pricing/knapsack/table.h"
#include "pricing/pricer.h"

namespace cleave::knapsack {

struct ValuedPoint {
  double value = 0;
  SparseVector point;
};

// Collects the outcome of one or more calls.
struct Findings {
  std::vector<ValuedPoint> points;
  double bound = kInfinity;
  Work work = 0;
};

class Solver {
 public:
  explicit Solver(int variable_count) : core_(variable_count), couplings_(variable_count) {}
  Solver(const Solver&) = delete;
  Solver& operator=(const Solver&) = delete;

  // Adds points below the cutoff to `findings`, and lowers its bound to hold for `map` too. Returns false if the core
  // is too large to search. The request's terms are supported.
  bool solve(const ItemMap& map, const PricingRequest& request, Findings& findings);

 private:
  double prepare(const ItemMap& map, const PricingRequest& request);
  bool searchable() const;
  void order_items();
  Work build_table();
  bool search(Work limit, const PricingRequest& request);
  bool find_best(const PricingRequest& request);
  void find_more(const PricingRequest& request, Findings& findings);
  void keep_point(Findings& findings);
  double value_of_profit(double profit) const { return core_.constant() + couplings_.initial_charge() - profit; }
  double profit_of_value(double value) const { return value_of_profit(0) - value; }

  Core core_;
  Couplings couplings_;
  Table table_;
  Search search_{core_.knapsack(), table_, couplings_};
  std::vector<int> uses_;
  int shift_ = 0;
  Work work_ = 0;
};

}  // namespace cleave::knapsack
