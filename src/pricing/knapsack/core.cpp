#include "pricing/knapsack/core.h"

#include <algorithm>
#include <cmath>

#include "model/numerics.h"
#include "model/sparse.h"
#include "pricing/knapsack/item_bound.h"

namespace cleave::knapsack {
namespace {

using RankedItems = std::span<RankedItem>;

// Moves the items that are more efficient than `pivot` to the front, and returns their number. There is no branch,
// since none could be predicted.
int partition(RankedItems items, double pivot) {
  int better = 0;
  for (RankedItem& ranked : items) {
    const bool is_better = ranked.efficiency > pivot;
    std::swap(ranked, items[better]);
    better += int{is_better};
  }
  return better;
}

// A greedy profit for `room`: it packs the most efficient of `items` that fits, and repeats that a few times.
double fill_greedily(RankedItems items, Weight room) {
  constexpr int kRounds = 3;
  double profit = 0;
  for (int round = 0; round < kRounds; ++round) {
    double efficiency = 0;
    for (const RankedItem& ranked : items) {
      efficiency = std::max(efficiency, ranked.efficiency * int{ranked.item->weight <= room});
    }
    if (efficiency == 0) break;
    RankedItem& best = *std::ranges::find(items, efficiency, &RankedItem::efficiency);
    const int copies = best.item->copies_within(room);
    profit += copies * best.item->profit;
    room -= copies * best.item->weight;
    best.efficiency = 0;
  }
  return profit;
}

}  // namespace

Work Core::load(const ItemMap& map, const PricingRequest& request) {
  map_ = &map;
  room_price_ = 0;
  price_items(request.objective);
  for (const PairRow& row : map.rows()) {
    for (const Term& term : {row.first, row.second}) states_[term.index].may_help |= term.value < 0;
  }
  for (const PricedTerm& term : request.terms) estimate_term(term);
  select_items();
  finish_items();
  return 60 + 6 * (count(map.live_variables()) + count(map.rows()) + count(request.terms));
}

void Core::price_items(std::span<const double> objective) {
  double constant = 0;
  for (const int j : map_->live_variables()) {
    const Placement& place = map_->placement(j);
    if (place.base != 0) constant += place.base * objective[j];
    const double profit = -place.step * objective[j];
    if (place.item == j) {
      states_[j] = {.profit = profit};
    } else {
      states_[place.item].profit += profit;
    }
  }
  constant_ = constant;
}

// Marks the items whose copies may lower the term's cost, and adds a negative price's linear estimate to the profits.
void Core::estimate_term(const PricedTerm& term) {
  if (const auto* sum = std::get_if<RoundedSum>(term.function)) {
    if (!map_->counts_down()) return;
    for (const Term& weight : sum->weights) {
      const Placement& place = map_->placement(weight.index);
      states_[place.item].may_help |= place.step < 0;
    }
    return;
  }
  for (const auto& bounds : std::get<Indicator>(*term.function).alternatives) {
    const int varying = term.price < 0 ? count_varying(bounds, *map_) : -1;
    if (varying == 0) constant_ += term.price;
    for (const ComponentBound& component : bounds) {
      const ItemBound bound(component, *map_);
      if (!bound.varies()) continue;
      states_[bound.item].may_help |= term.price < 0 ? varying > 0 : !bound.at_least;
      if (varying <= 0) continue;
      constant_ += term.price / varying * bound.estimate(0);
      states_[bound.item].profit -= term.price / varying * (bound.estimate(1) - bound.estimate(0));
    }
  }
}

void Core::select_items() {
  knapsack_.capacity = map_->capacity();
  knapsack_.max_room = map_->max_room();
  const bool keep_all = knapsack_.must_fill();
  knapsack_.items.resize(map_->live_variables().size());
  // Writes every item and advances past the kept ones, as a branch on the profit could not be predicted.
  int kept = 0;
  for (const int j : map_->live_variables()) {
    const Placement& place = map_->placement(j);
    if (place.item != j || place.count == 0) continue;
    const ItemState& state = states_[j];
    knapsack_.items[kept] = {place.weight, state.profit, place.count, j};
    kept += int{state.profit > 0} | int{state.may_help} | int{keep_all};
  }
  knapsack_.items.resize(kept);
}

// Records the open copies, and drops the weights if everything fits.
void Core::finish_items() {
  Weight total_weight = 0;
  double total_profit = 0;
  for (const Item& item : knapsack_.items) {
    states_[item.id].open = item.count;
    total_weight += item.weight * item.count;
    total_profit += std::max(0.0, item.profit) * item.count;
  }
  profit_bound_ = total_profit;
  if (total_weight < knapsack_.capacity - knapsack_.max_room) profit_bound_ = -kInfinity;
  if (total_weight > knapsack_.capacity || knapsack_.must_fill()) return;
  for (Item& item : knapsack_.items) item.weight = 0;
  knapsack_.capacity = 0;
}

Work Core::reduce(double cutoff, bool only_best) {
  const Work work = 60 * count(knapsack_.items);
  const double greedy_profit = solve_relaxation();
  double needed = constant_ - cutoff;
  if (profit_bound_ <= needed) return work;
  if (only_best && !knapsack_.must_fill()) needed = std::max(needed, greedy_profit);
  const double noise = kZeroTolerance * (profit_bound_ + std::abs(constant_));
  fix_copies(profit_bound_ - needed + noise);
  return work;
}

// Finds the critical efficiency as quickselect would, in linear time. Returns the profit of a greedy packing.
double Core::solve_relaxation() {
  Weight room = knapsack_.capacity;
  double profit = 0;
  ranked_.clear();
  for (const Item& item : knapsack_.items) {
    if (item.profit <= 0) continue;
    if (item.weight == 0) profit += item.profit * item.count;
    if (item.weight > 0) ranked_.push_back({item.profit / static_cast<double>(item.weight), &item});
  }
  RankedItems unpacked = ranked_;
  room_price_ = 0;
  for (int undecided = count(unpacked); undecided > 0;) {
    const double pivot = unpacked[undecided / 2].efficiency;
    const int better = partition(unpacked.first(undecided), pivot);
    const int as_good = better + partition(unpacked.subspan(better, undecided - better), std::nextafter(pivot, -1));
    Weight weight = 0;
    for (const RankedItem& ranked : unpacked.first(as_good)) weight += ranked.item->weight * ranked.item->count;
    if (weight > room) {
      room_price_ = pivot;
      undecided = better;
      continue;
    }
    room -= weight;
    for (const RankedItem& ranked : unpacked.first(as_good)) profit += ranked.item->profit * ranked.item->count;
    unpacked = unpacked.subspan(as_good);
    undecided -= as_good;
  }
  profit_bound_ = profit + room_price_ * static_cast<double>(room);
  return profit + fill_greedily(unpacked, room);
}

// Reduced-cost fixing: an item can differ from the relaxation's solution by at most  gap / |reduced profit|  copies.
void Core::fix_copies(double gap) {
  for (Item& item : knapsack_.items) {
    const double reduced_profit = item.profit - room_price_ * static_cast<double>(item.weight);
    if (std::abs(reduced_profit) * item.count <= gap) continue;
    const int open = static_cast<int>(gap / std::abs(reduced_profit));
    const int taken = reduced_profit > 0 ? item.count - open : 0;
    item.count = open;
    states_[item.id].taken = taken;
    knapsack_.capacity -= taken * item.weight;
    constant_ -= taken * item.profit;
  }
  for (Item& item : knapsack_.items) {
    item.count = item.copies_within(knapsack_.capacity);
    states_[item.id].open = item.count;
  }
  std::erase_if(knapsack_.items, [](const Item& item) { return item.count == 0; });
  finish_items();
}

SparseVector Core::point(std::span<const int> copies) {
  for (int k = 0; k < count(copies); ++k) states_[knapsack_.items[k].id].taken += copies[k];
  point_.clear();
  for (const int j : map_->live_variables()) {
    const Placement& place = map_->placement(j);
    const int value = place.base + place.step * states_[place.item].taken;
    if (value != 0) point_.push_back({j, static_cast<double>(value)});
  }
  for (int k = 0; k < count(copies); ++k) states_[knapsack_.items[k].id].taken -= copies[k];
  return point_;
}

}  // namespace cleave::knapsack
