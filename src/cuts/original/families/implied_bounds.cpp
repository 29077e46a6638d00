#include "cuts/original/families/implied_bounds.h"

#include <algorithm>
#include <cmath>

#include "model/numerics.h"
#include "model/sparse.h"

namespace cleave {
namespace {

using Item = KnapsackRow::Item;

constexpr double kMinBoundViolation = 1e-4;  // a weaker cut would not pass the selection

double largest_amount(const Item& item, double room) {
  const double amount = room / item.weight;
  return std::min(item.range, item.integer ? std::floor(amount) : amount);
}

void separate_row(const KnapsackRow& knapsack, std::span<const double> x, std::vector<Row>& cuts, Budget& budget) {
  std::vector<Item> used;
  std::ranges::copy_if(knapsack.items, std::back_inserter(used),
                       [&](const Item& item) { return item.amount(x) > kIntegralityTolerance; });
  budget.charge(20 + 2 * count(knapsack.items));
  for (const Item& trigger : used) {
    if (!trigger.binary() || is_integral(trigger.amount(x)) || trigger.weight > knapsack.capacity) continue;
    budget.charge(10 * count(used));
    for (const Item& item : used) {
      if (item.variable == trigger.variable) continue;
      const double off = largest_amount(item, knapsack.capacity);
      const double drop = off - largest_amount(item, knapsack.capacity - trigger.weight);
      if (item.amount(x) + drop * trigger.amount(x) <= off + kMinBoundViolation) continue;
      Row& cut = cuts.emplace_back(Row{{}, -kInfinity, off});
      item.add_to(cut, 1);
      trigger.add_to(cut, drop);
    }
  }
}

}  // namespace

std::vector<Row> implied_bound_cuts(std::span<const KnapsackRow> knapsacks, std::span<const double> x, Budget& budget) {
  std::vector<Row> cuts;
  for (const KnapsackRow& knapsack : knapsacks) {
    if (budget.spent()) break;
    separate_row(knapsack, x, cuts, budget);
  }
  return cuts;
}

}  // namespace cleave
