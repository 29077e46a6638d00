// The request's terms in the search over a core's items, and the rows of two items, which act like terms of infinite
// price. An item that one of them reads is called coupled.
//
// Each decision of the search costs what it makes certain of the terms. These costs are never negative, so the plain
// knapsack's profit bounds the rest, and they add up to the terms' exact cost. A term of negative price is first
// replaced by a linear estimate that is too low (item_bound.h), and the decisions pay the difference.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "pricing/knapsack/core.h"
#include "pricing/knapsack/item_bound.h"
#include "pricing/non_robust_duals.h"

namespace cleave::knapsack {

// Negative prices are supported on Indicators of one alternative.
bool is_supported(const PricedTerm& term);

class NonRobustDuals {
 public:
  explicit NonRobustDuals(int variable_count) : links_(variable_count) {}

  // Keeps the terms and rows that the core's open copies can still change, and sets the items' `least_term_costs`.
  Work build(Core& core, std::span<const PricedTerm> terms);

  // The cost before any decision; infinite if the fixed copies break a row.
  double initial_cost() const { return initial_cost_; }
  bool empty() const { return touched_.empty(); }
  bool is_coupled(int item) const { return links_[item].touched; }
  // The largest share of a negative price that depends on the item.
  double largest_share(int item) const { return links_[item].largest_share; }

  // A bit for each alternative that has a broken bound but still has undecided items. Once the items that the state
  // does not cover are decided, the costs of later decisions depend on the earlier ones only through it.
  std::uint64_t state() const { return state_; }
  bool state_covers(int item) const { return links_[item].covered; }

  // Narrows `range`, a choice of open copies, to what the rows allow after the decisions so far.
  Range allowed(int item, Range range) const;
  // Returns the cost.
  double decide(int item, int copies);
  void undo(int item, int copies);

 private:
  struct SumLink {
    int sum = 0;
    int weight = 0;
  };
  // One alternative of an Indicator. If the price is negative, each bound that is met earns a `share` of it, and all is
  // lost once a bound is broken.
  struct Alternative {
    int indicator = -1;  // in `indicators_`; -1 for a negative price
    double share = 0;
    int size = 0;
    int met = 0;
    int broken = 0;

    double kept() const { return broken == 0 ? share * met : 0; }
  };
  struct BoundLink {
    int alternative = 0;
    ItemBound bound;
  };
  // own * (this item's open copies) + other.value * (those of other.index) <= upper
  struct RowLink {
    double own = 0;
    Term other;
    double upper = 0;
  };
  struct Links {
    bool touched = false;
    bool covered = true;
    int taken = 0;
    int least_at = 0;  // the open copies at which the item's variables are least
    double largest_share = 0;
    int decision = -1;  // none
    std::vector<SumLink> sums;
    std::vector<BoundLink> bounds;
    std::vector<RowLink> rows;
    std::vector<double> least_term_costs;
  };

  void clear();
  Links& touch(const Core& core, int item);
  void add_row(const Core& core, const PairRow& row);
  void add_sum(const Core& core, const RoundedSum& sum, double price);
  void add_indicator(const Core& core, const Indicator& indicator, double price);
  void add_negative_indicator(const Core& core, std::span<const ComponentBound> bounds, double price);
  void attach(const Core& core, const ItemBound& bound, bool covered);
  void find_least_term_costs(Item& item);
  double decide_bound(const BoundLink& link, int copies);
  void update_state(int alternative);

  std::vector<Links> links_;  // by item id
  std::vector<int> touched_;
  std::vector<RoundedSumCost> sums_;       // with the undecided variables at their least
  std::vector<IndicatorCost> indicators_;  // those of positive price
  std::vector<Alternative> alternatives_;
  std::uint64_t state_ = 0;
  double initial_cost_ = 0;
};

}  // namespace cleave::knapsack
