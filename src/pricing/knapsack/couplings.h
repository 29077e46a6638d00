// What ties the core's items together beside the capacity: rows of two items, and the request's terms.
//
// A search decides the items one by one. Each decision is charged the cost of the terms that it makes certain. Charges
// are never negative, so the plain knapsack's profit bounds the rest, and they add up to the terms' exact cost.
#pragma once

#include <span>
#include <vector>

#include "pricing/knapsack/core.h"
#include "pricing/knapsack/item_bound.h"

namespace cleave::knapsack {

// Negative prices are supported on Indicators of one alternative.
bool is_supported(const PricedTerm& term);

class Couplings {
 public:
  explicit Couplings(int variable_count) : links_(variable_count) {}

  // Keeps what the core's open copies can still change.
  Work build(const Core& core, std::span<const PricedTerm> terms);

  // What is charged before any decision; infinite if the settled copies break a row.
  double initial_charge() const { return initial_charge_; }
  bool empty() const { return touched_.empty(); }
  bool touches(int item) const { return links_[item].touched; }

  // Narrows `range`, a choice of open copies, to what the rows allow after the decisions so far.
  Range allowed(int item, Range range) const;
  // Returns the charge.
  double decide(int item, int copies);
  void undo(int item, int copies);

 private:
  // A RoundedSum, with its undecided variables at their least.
  struct Sum {
    double price = 0;
    Weight denominator = 2;
    Weight total = 0;
  };
  struct SumLink {
    int sum = 0;
    int free_copies = 0;  // where the variable is least
    Weight weight = 0;
  };
  // An Indicator of positive price, which is charged when its first alternative is complete.
  struct Fee {
    double price = 0;
    int complete = 0;
  };
  struct Alternative {
    int fee = 0;
    int missing = 0;
  };
  struct FeeLink {
    int alternative = 0;
    ItemBound bound;
  };
  // An Indicator of negative price. The shares of the bounds that are met are kept as long as none is broken.
  struct Reward {
    double share = 0;
    int met = 0;
    int broken = 0;

    double kept() const { return broken == 0 ? share * met : 0; }
  };
  struct RewardLink {
    int reward = 0;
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
    int taken = 0;
    int decision = -1;  // none
    std::vector<SumLink> sums;
    std::vector<FeeLink> fees;
    std::vector<RewardLink> rewards;
    std::vector<RowLink> rows;
  };

  void clear();
  Links& touch(const Core& core, int item);
  void add_row(const Core& core, const PairRow& row);
  void add_sum(const Core& core, const RoundedSum& sum, double price);
  void add_fee(const Core& core, const Indicator& indicator, double price);
  void add_reward(const Core& core, std::span<const ComponentBound> bounds, double price);
  double settle_share(const RewardLink& link, int copies);

  std::vector<Links> links_;  // by item id
  std::vector<int> touched_;
  std::vector<Sum> sums_;
  std::vector<Fee> fees_;
  std::vector<Alternative> alternatives_;
  std::vector<Reward> rewards_;
  double initial_charge_ = 0;
};

}  // namespace cleave::knapsack
