#include "cuts/original/families/knapsack_cover.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "cuts/original/cut.h"
#include "cuts/original/families/knapsack_facet.h"
#include "model/numerics.h"

namespace cleave {
namespace {

using Item = KnapsackRow::Item;
using Items = std::vector<Item>;

constexpr double kMinCoverViolation = 1e-4;  // a weaker cut would not pass the selection
constexpr int kMaxSide = 500;                // the lifting keeps a table with an entry for each value up to the side

// An inequality that is valid while the items not yet lifted keep their values, 0 or 1.
class Lifting {
 public:
  // `room` is the capacity that the items at 1 leave.
  Lifting(double room, double capacity, Budget& budget) : room_(room), capacity_(capacity), budget_(budget) {}

  // Puts an item into the inequality from which lifting starts.
  void seed(const Item& item, int coefficient) {
    include(item, coefficient);
    side_ = best_value(room_);
  }

  bool fits(const Item& item) const { return item.weight <= room_; }
  int side() const { return side_; }
  Row cut() const { return {cut_.terms, -kInfinity, cut_.upper + side_}; }

  void lift_up(const Item& item) { include(item, side_ - best_value(std::max(0.0, room_ - item.weight))); }

  void lift_down(const Item& item) {
    room_ += item.weight;
    const int gain = std::max(0, best_value(room_) - side_);
    side_ += gain;
    include(item, gain);
  }

 private:
  int best_value(double room) const {
    return static_cast<int>(std::ranges::upper_bound(lightest_, room) - lightest_.begin()) - 1;
  }

  void include(const Item& item, int coefficient) {
    if (coefficient <= 0) return;
    item.add_to(cut_, coefficient);
    lightest_.resize(lightest_.size() + coefficient, kInfinity);
    for (int value = count(lightest_) - 1; value > 0; --value) {
      lightest_[value] = std::min(lightest_[value], lightest_[std::max(0, value - coefficient)] + item.weight);
    }
    budget_.charge(20 + 2 * count(lightest_));
    lightest_.resize(best_value(capacity_) + 1);
  }

  Row cut_{{}, -kInfinity, 0};
  std::vector<double> lightest_{0};  // the least weight with which the left side reaches each value
  int side_ = 0;
  double room_;
  double capacity_;
  Budget& budget_;
};

struct Partition {
  Items zeros, fractional, ones;
  double full = 1;  // the amount that counts as 1
  double room = 0;
};

// An item that leaves room for no other is an off switch. The others are then measured against the share for which the
// knapsack is on, and the switch is lifted last.
Partition partition(const KnapsackRow& knapsack, std::span<const double> x) {
  Partition parts{.room = knapsack.capacity};
  const Item& heaviest = knapsack.items.front();
  const bool has_switch = heaviest.binary() && heaviest.weight + knapsack.items.back().weight > knapsack.capacity;
  if (has_switch) parts.full = 1 - heaviest.amount(x);
  for (const Item& item : knapsack.items) {
    if (!item.binary()) continue;
    if (item.amount(x) <= kIntegralityTolerance || (has_switch && &item == &heaviest)) {
      parts.zeros.push_back(item);
    } else if (item.amount(x) >= parts.full - kIntegralityTolerance && item.weight <= parts.room) {
      parts.ones.push_back(item);
      parts.room -= item.weight;
    } else {
      parts.fractional.push_back(item);
    }
  }
  return parts;
}

// Takes a minimal cover out of `items`, preferring the earlier ones; empty if they all fit.
Items take_cover(Items& items, double room) {
  int size = 0;
  double weight = 0;
  while (size < count(items) && weight <= room) weight += items[size++].weight;
  if (weight <= room) return {};
  Items cover;
  for (int k = size - 1; k >= 0; --k) {
    if (weight - items[k].weight > room) {
      weight -= items[k].weight;
    } else {
      cover.push_back(items[k]);
      items.erase(items.begin() + k);
    }
  }
  return cover;
}

// Lifts all of `parts` into the seeded inequality, unless it turns out not to be violated.
std::optional<Row> lift(Lifting lifting, Partition parts, std::span<const double> x, std::span<const double> price) {
  const auto lift_those_that_fit = [&] {
    std::erase_if(parts.fractional,
                  [&](const Item& item) { return lifting.fits(item) && (lifting.lift_up(item), true); });
  };
  lift_those_that_fit();
  for (const Item& item : parts.ones) {
    lifting.lift_down(item);
    if (lifting.side() > kMaxSide) return std::nullopt;
    lift_those_that_fit();
  }
  if (violation(lifting.cut(), x) + (1 - parts.full) * lifting.side() <= kMinCoverViolation) return std::nullopt;
  std::ranges::stable_sort(parts.zeros, {}, [&](const Item& item) { return item.sign * price[item.variable]; });
  for (const Item& item : parts.zeros) lifting.lift_up(item);
  return lifting.cut();
}

std::optional<Row> lifted_cover(Partition parts, Lifting lifting, std::span<const double> x,
                                std::span<const double> price) {
  const Items cover = take_cover(parts.fractional, parts.room);
  if (cover.empty()) return std::nullopt;
  for (const Item& item : cover) lifting.seed(item, 1);
  return lift(std::move(lifting), std::move(parts), x, price);
}

std::optional<Row> lifted_facet(Partition parts, Lifting lifting, std::span<const double> x,
                                std::span<const double> price, Budget& budget) {
  if (const auto misfit = std::ranges::find_if(parts.fractional, [&](const Item& item) { return !lifting.fits(item); });
      misfit != parts.fractional.end()) {
    std::iter_swap(parts.fractional.begin(), misfit);
    return lifted_cover(std::move(parts), std::move(lifting), x, price);
  }
  std::vector<double> weights, amounts;
  for (const Item& item : parts.fractional) {
    weights.push_back(item.weight);
    amounts.push_back(item.amount(x) / parts.full);
  }
  const std::vector<int> coefficients = knapsack_facet(weights, amounts, parts.room, budget);
  if (coefficients.empty()) return std::nullopt;
  const Items items = std::exchange(parts.fractional, {});
  for (int k = 0; k < count(items); ++k) {
    if (coefficients[k] > 0) {
      lifting.seed(items[k], coefficients[k]);
    } else {
      parts.fractional.push_back(items[k]);
    }
  }
  return lift(std::move(lifting), std::move(parts), x, price);
}

}  // namespace

std::vector<Row> knapsack_cover_cuts(std::span<const KnapsackRow> knapsacks, std::span<const double> x,
                                     std::span<const double> price, Budget& budget) {
  std::vector<Row> cuts;
  for (const KnapsackRow& knapsack : knapsacks) {
    if (budget.spent()) break;
    if (knapsack.items.front().weight == knapsack.items.back().weight) continue;  // rounding the side says it all
    budget.charge(100 + 10 * count(knapsack.items));
    Partition parts = partition(knapsack, x);
    if (parts.fractional.empty()) continue;
    const Lifting start(parts.room, knapsack.capacity, budget);
    for (const bool by_weight : {false, true}) {
      std::ranges::stable_sort(parts.fractional, {}, [&](const Item& item) {
        return (parts.full - item.amount(x)) / (by_weight ? item.weight : 1);
      });
      if (auto cut = lifted_cover(parts, start, x, price)) cuts.push_back(std::move(*cut));
      if (parts.fractional.size() == 1) break;
    }
    if (parts.fractional.size() < 3 || parts.full < kMinCoverViolation) continue;
    if (auto cut = lifted_facet(parts, start, x, price, budget)) cuts.push_back(std::move(*cut));
  }
  return cuts;
}

}  // namespace cleave
