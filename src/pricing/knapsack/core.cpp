#include "pricing/knapsack/core.h"

#include <algorithm>
#include <cmath>

#include "model/sparse.h"
#include "model/tolerances.h"
#include "pricing/knapsack/item_bound.h"

namespace cleave::knapsack {
namespace {

bool more_efficient(const Item& a, const Item& b) {
  return a.profit * static_cast<double>(b.weight) > b.profit * static_cast<double>(a.weight);
}

// The profit of filling `room` from `items`, with the most efficient one that fits, a few times over.
double top_up(std::span<Item> items, Weight room) {
  constexpr int kRounds = 4;
  double profit = 0;
  for (int round = 0; round < kRounds; ++round) {
    Item* best = nullptr;
    for (Item& item : items) {
      if (item.weight <= room && item.count > 0 && (best == nullptr || more_efficient(item, *best))) best = &item;
    }
    if (best == nullptr) break;
    const int copies = best->copies_within(room);
    profit += copies * best->profit;
    room -= copies * best->weight;
    best->count = 0;
  }
  return profit;
}

}  // namespace

Work Core::load(const ItemMap& map, const PricingRequest& request) {
  map_ = &map;
  room_price_ = 0;
  price_items(request.objective);
  for (const PairRow& row : map.rows()) {
    for (const Term& term : {row.first, row.second}) states_[term.index].wanted |= term.value < 0;
  }
  for (const PricedTerm& term : request.terms) anticipate(term);
  select_items();
  finish_items();
  return 30 + 4 * (count(map.live_variables()) + count(map.rows()) + count(request.terms));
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

// Marks the items whose copies may lower the term's cost, and pays a reward in advance.
void Core::anticipate(const PricedTerm& term) {
  if (const auto* sum = std::get_if<RoundedSum>(term.function)) {
    if (!map_->counts_down()) return;
    for (const Term& weight : sum->weights) {
      const Placement& place = map_->placement(weight.index);
      states_[place.item].wanted |= place.step < 0;
    }
    return;
  }
  for (const auto& bounds : std::get<Indicator>(*term.function).alternatives) {
    const int shares = term.price < 0 ? reward_shares(bounds, *map_) : -1;
    if (shares == 0) constant_ += term.price;
    for (const ComponentBound& component : bounds) {
      const ItemBound bound(component, *map_);
      if (!bound.varies()) continue;
      states_[bound.item].wanted |= term.price < 0 ? shares > 0 : !bound.at_least;
      if (shares <= 0) continue;
      constant_ += term.price / shares * bound.estimate(0);
      states_[bound.item].profit -= term.price / shares * (bound.estimate(1) - bound.estimate(0));
    }
  }
}

void Core::select_items() {
  knapsack_.capacity = map_->capacity();
  knapsack_.max_room = map_->max_room();
  knapsack_.items.clear();
  const bool keep_all = knapsack_.must_fill();
  for (const int j : map_->live_variables()) {
    const ItemState& state = states_[j];
    if (state.profit <= 0 && !state.wanted && !keep_all) continue;
    const Placement& place = map_->placement(j);
    if (place.item == j && place.count > 0) knapsack_.items.push_back({place.weight, state.profit, place.count, j});
  }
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
  const Work work = 40 * count(knapsack_.items);
  const double greedy_profit = solve_relaxation();
  double needed = constant_ - cutoff;
  if (profit_bound_ <= needed) return work;
  if (only_best && !knapsack_.must_fill()) needed = std::max(needed, greedy_profit);
  const double noise = kZeroTolerance * (profit_bound_ + std::abs(constant_));
  settle_copies(profit_bound_ - needed + noise);
  return work;
}

// Finds the critical item by repeated halving, in linear time. Returns the profit of a greedy packing.
double Core::solve_relaxation() {
  ranked_.clear();
  for (const Item& item : knapsack_.items) {
    if (item.profit > 0) ranked_.push_back(item);
  }
  Weight room = knapsack_.capacity;
  double profit = 0;
  auto first = ranked_.begin();
  for (auto last = ranked_.end(); first < last;) {
    const auto middle = first + (last - first) / 2;
    std::nth_element(first, middle, last, [](const Item& a, const Item& b) { return more_efficient(a, b); });
    Weight weight = 0;
    for (auto item = first; item <= middle; ++item) weight += item->weight * item->count;
    if (weight > room) {
      last = middle;
      continue;
    }
    room -= weight;
    for (; first <= middle; ++first) profit += first->profit * first->count;
  }
  room_price_ = first == ranked_.end() ? 0 : first->profit / static_cast<double>(first->weight);
  profit_bound_ = profit + room_price_ * static_cast<double>(room);
  return profit + top_up({first, ranked_.end()}, room);
}

// Each copy that departs from the relaxation's choice costs the item's reduced profit, and `gap` is all there is to
// spend.
void Core::settle_copies(double gap) {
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
