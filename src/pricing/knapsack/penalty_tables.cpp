#include "pricing/knapsack/penalty_tables.h"

#include <algorithm>

#include "model/sparse.h"

namespace cleave::knapsack {
namespace {

// Beyond these sizes the table is coarse and the penalties weaker, so that they cost no more than a few calls.
constexpr Weight kMostCells = 1 << 20;
constexpr Weight kWidestTable = 1 << 12;

}  // namespace

void PenaltyTables::include(const ItemMap& map, const BlockDomain& domain, const PricingRequest& request,
                            Penalties& penalties) {
  if (map.infeasible()) return;
  penalties.work += core_.load(map, request);
  penalties.work += build_backward_table(map);
  penalties.work += sweep_forward() + 6 * count(profits_);
  const double best = backward_.bound(0, knapsack_.capacity);
  for (int j = 0; j < count(profits_); ++j) {
    const Placement& place = map.placement(j);
    Profits profits{-kInfinity, -kInfinity};
    if (place.count > 0 && core_.profit(place.item) > 0) {
      profits = profits_[place.item];
    } else if (place.count > 0) {
      profits = {core_.profit(place.item) + backward_.bound(0, knapsack_.capacity - (place.weight >> shift_)), best};
    }
    const bool upwards = place.step > 0;
    const int lowest = upwards ? place.base : place.base - place.count;
    const double above = lowest > domain.lower[j] ? best : upwards ? profits.with_some : profits.without_all;
    const double below = lowest + place.count < domain.upper[j] ? best
                         : upwards                              ? profits.without_all
                                                                : profits.with_some;
    penalties.above_lower[j] = std::min(penalties.above_lower[j], core_.constant() - above);
    penalties.below_upper[j] = std::min(penalties.below_upper[j], core_.constant() - below);
  }
}

// Rounding the weights and the capacity down to whole cells loses no solution.
Work PenaltyTables::build_backward_table(const ItemMap& map) {
  knapsack_.items.clear();
  for (const Item& item : core_.knapsack().items) {
    if (item.profit > 0) knapsack_.items.push_back({map.placement(item.id).weight, item.profit, item.count, item.id});
  }
  Weight heaviest = 0;
  for (const int j : map.live_variables()) {
    if (map.placement(j).count > 0) heaviest = std::max(heaviest, map.placement(j).weight);
  }
  Weight useful = heaviest;
  for (const Item& item : knapsack_.items) useful += item.weight * item.count;
  knapsack_.capacity = std::min(map.capacity(), useful);

  shift_ = shift_for(knapsack_, std::min(kMostCells, kWidestTable * (count(knapsack_.items) + 1)));
  for (Item& item : knapsack_.items) item.weight >>= shift_;
  knapsack_.capacity >>= shift_;
  knapsack_.max_room = knapsack_.capacity;
  return backward_.build(knapsack_, {}, knapsack_.capacity - (heaviest >> shift_));
}

Work PenaltyTables::sweep_forward() {
  const Weight size = knapsack_.capacity + 1;
  forward_.assign(size, 0);
  Work work = 0;
  for (int k = 0; k < count(knapsack_.items); ++k) {
    const Item& item = knapsack_.items[k];
    all_but_one_ = forward_;
    work += backward_.add_copies(all_but_one_.data(), size, item.weight, item.profit, item.count - 1);
    profits_[item.id] = {item.profit + best_profit(k + 1, knapsack_.capacity - item.weight),
                         best_profit(k + 1, knapsack_.capacity)};
    work += backward_.add_copies(forward_.data(), size, item.weight, item.profit, item.count) + 2 * size;
  }
  return work;
}

// The best split of `room` between the items in `all_but_one_` and those from `stage` on.
double PenaltyTables::best_profit(int stage, Weight room) const {
  double best = all_but_one_[0] + backward_.bound(stage, room);
  for (Weight load = 1; load <= room; ++load) {
    // Only a load that the earlier items can reach gains on the one below it; the table has no cell for some others.
    if (all_but_one_[load] > all_but_one_[load - 1]) {
      best = std::max(best, all_but_one_[load] + backward_.bound(stage, room - load));
    }
  }
  return best;
}

}  // namespace cleave::knapsack
