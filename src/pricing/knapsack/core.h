// The core of one pricing call: the plain knapsack over those items that neither their sign nor their reduced cost
// fixes.
//
// A point is worth at least `constant() - profit`, where `profit` is that of its copies in the core. The difference
// comes from the request's terms; non_robust_duals.h accounts for it.
#pragma once

#include <span>
#include <vector>

#include "pricing/knapsack/item_map.h"
#include "pricing/knapsack/knapsack.h"
#include "pricing/pricer.h"

namespace cleave::knapsack {

// What a call knows about an item.
struct ItemState {
  double profit = 0;
  int taken = 0;          // copies that are packed for sure
  int open = 0;           // further copies, which the core decides
  bool may_help = false;  // a copy may satisfy a row or lower a term, so the item stays even without a profit
};

struct RankedItem {
  double efficiency = 0;  // profit by weight
  const Item* item = nullptr;
};

class Core {
 public:
  explicit Core(int variable_count) : states_(variable_count) {}

  // Starts a call: prices the items, and keeps those that can be of use. `map` must outlast the call.
  Work load(const ItemMap& map, const PricingRequest& request);

  // Solves the linear relaxation, and fixes by reduced cost the copies on which all points below `cutoff` agree. With
  // `only_best`, which requires a call without terms and pair rows, only the best points need survive.
  Work reduce(double cutoff, bool only_best);

  const ItemMap& map() const { return *map_; }
  // Only for an item that has copies.
  double profit(int item) const { return states_[item].profit; }
  // The copies of an item that this call still allows.
  Range copies(int item) const {
    if (map_->placement(item).count == 0) return {};
    return {states_[item].taken, states_[item].taken + states_[item].open};
  }
  const Knapsack& knapsack() const { return knapsack_; }
  // The caller may reorder the items and take copies away.
  std::span<Item> items() { return knapsack_.items; }
  double constant() const { return constant_; }
  // No choice of copies earns more.
  double profit_bound() const { return profit_bound_; }
  // The dual value of the capacity; 0 before `reduce`.
  double room_price() const { return room_price_; }

  // The block's point with the given copies of the knapsack's items.
  SparseVector point(std::span<const int> copies);

 private:
  void price_items(std::span<const double> objective);
  void estimate_term(const PricedTerm& term);
  void select_items();
  double solve_relaxation();
  void fix_copies(double gap);
  void finish_items();

  const ItemMap* map_ = nullptr;
  std::vector<ItemState> states_;  // by item id; stale for items that are fixed at 0
  Knapsack knapsack_;
  double constant_ = 0;
  double profit_bound_ = 0;
  double room_price_ = 0;
  std::vector<RankedItem> ranked_;
  SparseVector point_;
};

}  // namespace cleave::knapsack
