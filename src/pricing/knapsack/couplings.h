// What ties the core's items together beside the capacity: rows of two items, and the request's terms.
//
// A search decides the items one by one. Each decision is charged the cost of the terms that it makes certain. Charges
// are never negative, so the plain knapsack's profit bounds the rest, and they add up to the terms' exact cost.
#pragma once

#include <cstdint>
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

  // Keeps what the core's open copies can still change, and tells the items their sure charges.
  Work build(Core& core, std::span<const PricedTerm> terms);

  // What is charged before any decision; infinite if the settled copies break a row.
  double initial_charge() const { return initial_charge_; }
  bool empty() const { return touched_.empty(); }
  bool touches(int item) const { return links_[item].touched; }
  // The largest share of a reward that depends on the item.
  double stake(int item) const { return links_[item].stake; }

  // Once the items that it does not cover are decided, this is all that the decisions so far pass on to later ones: a
  // bit for each Indicator that has failed but still has undecided items.
  std::uint64_t state() const { return state_; }
  bool state_covers(int item) const { return links_[item].covered; }

  // Narrows `range`, a choice of open copies, to what the rows allow after the decisions so far.
  Range allowed(int item, Range range) const;
  // Returns the charge.
  double decide(int item, int copies);
  void undo(int item, int copies);

 private:
  // A RoundedSum, with its undecided variables at their least.
  struct Sum {
    double price = 0;
    int denominator = 2;
    int remainder = 0;

    double add(Weight amount);  // returns the charge
    void remove(Weight amount);
  };
  struct SumLink {
    int sum = 0;
    int weight = 0;
  };
  // An Indicator of positive price, which is charged when its first alternative is complete.
  struct Fee {
    double price = 0;
    int complete = 0;
  };
  // One alternative of an Indicator. It belongs to a fee, or else has a negative price: then the shares of the bounds
  // that are met are kept as long as none is broken.
  struct Alternative {
    int fee = -1;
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
    double stake = 0;
    int decision = -1;  // none
    std::vector<SumLink> sums;
    std::vector<BoundLink> bounds;
    std::vector<RowLink> rows;
    std::vector<double> sure_charges;
  };

  void clear();
  Links& touch(const Core& core, int item);
  void add_row(const Core& core, const PairRow& row);
  void add_sum(const Core& core, const RoundedSum& sum, double price);
  void add_fee(const Core& core, const Indicator& indicator, double price);
  void add_reward(const Core& core, std::span<const ComponentBound> bounds, double price);
  void attach(const Core& core, const ItemBound& bound, bool covered);
  void find_sure_charges(Item& item);
  double decide_bound(const BoundLink& link, int copies);
  void update_state(int alternative);

  std::vector<Links> links_;  // by item id
  std::vector<int> touched_;
  std::vector<Sum> sums_;
  std::vector<Fee> fees_;
  std::vector<Alternative> alternatives_;
  std::uint64_t state_ = 0;
  double initial_charge_ = 0;
};

}  // namespace cleave::knapsack
