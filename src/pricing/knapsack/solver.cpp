#include "pricing/knapsack/solver.h"

#include <algorithm>
#include <cmath>
#include <tuple>

#include "model/sparse.h"

namespace cleave::knapsack {
namespace {

// Up to this capacity, an item's row of the table costs less than trying to settle the item.
constexpr Weight kCapacityWorthReducing = 64;
constexpr Weight kFirstTableWidth = 512;
constexpr Weight kMostTableCells = 1 << 22;
constexpr int kRefinementShift = 3;
// The search recurses once for each item, and tries each number of copies.
constexpr int kMostItems = 4000;
constexpr int kMostCopies = 1 << 20;
constexpr Work kInexactBudget = 100'000;
constexpr Work kExtraPointBudgetPerItem = 200;
constexpr int kMostUses = 2;

}  // namespace

bool Solver::solve(const ItemMap& map, const PricingRequest& request, Findings& findings) {
  if (map.infeasible()) return true;
  const Knapsack& knapsack = core_.knapsack();
  const auto relaxed_value = [&] { return core_.constant() - core_.profit_bound(); };
  findings.work += core_.load(map, request);
  double bound = relaxed_value();
  if (bound < request.cutoff && knapsack.capacity > kCapacityWorthReducing) {
    const bool only_best = request.max_points == 1 && request.terms.empty() && map.rows().empty();
    findings.work += core_.reduce(request.cutoff, only_best);
    // What the reduction has excluded may be worth as little as the cutoff.
    bound = std::max(bound, std::min(relaxed_value(), request.cutoff));
  }
  if (bound < request.cutoff) {
    findings.work += couplings_.build(core_, request.terms);
    if (couplings_.initial_charge() == kInfinity) bound = request.cutoff;
  }
  if (bound < request.cutoff) {
    if (!searchable()) return false;
    const double target = value_at_zero_profit() - request.cutoff;
    const bool complete = find_best(request, target, findings);
    if (complete) {
      bound = search_.found() ? value_at_zero_profit() - search_.best_profit() : request.cutoff;
    } else {
      bound = std::min(request.cutoff, value_at_zero_profit() - table_.bound(0, knapsack.capacity));
    }
    if (search_.found()) keep_point(findings);
    if (search_.found() && request.max_points > 1) find_more(request, target, findings);
  }
  findings.bound = std::min(findings.bound, bound);
  return true;
}

bool Solver::searchable() const {
  const std::vector<Item>& items = core_.knapsack().items;
  return count(items) <= kMostItems && std::ranges::all_of(items, [](const Item& i) { return i.count <= kMostCopies; });
}

// Coupled items come first. Large profits come early, since deciding them tightens the bound most.
void Solver::order_items(bool coarse) {
  if (couplings_.empty() && !coarse) return;
  const auto rank = [&](const Item& item) { return std::tuple(!couplings_.touches(item.id), -item.profit, item.id); };
  std::ranges::sort(core_.items_to_reorder(), {}, rank);
}

// Starts with a small table, and takes a finer one whenever the search has cost as much as that would. Returns whether
// the search was complete.
bool Solver::find_best(const PricingRequest& request, double target, Findings& findings) {
  const Knapsack& knapsack = core_.knapsack();
  const int finest = shift_for(knapsack, kMostTableCells);
  int shift = shift_for(knapsack, kFirstTableWidth * (count(knapsack.items) + 1));
  if (shift <= finest + 2) shift = finest;
  order_items(shift > 0);
  search_.reset(target);
  while (true) {
    const Work table_work = table_.build(knapsack, {shift, core_.room_price()}, knapsack.capacity);
    Work budget = 2 * table_work;
    if (shift == finest) budget = request.exact ? kUnlimitedWork : kInexactBudget + table_work;
    const bool complete = search_.run(budget, request.deadline);
    findings.work += table_work + search_.work();
    if (complete || shift == finest || request.deadline.expired()) return complete;
    if (!request.exact && search_.found()) return false;
    shift = shift <= finest + kRefinementShift + 1 ? finest : shift - kRefinementShift;
  }
}

// Searches the same table again and again, without the items that earlier points have used enough. The idea is from da
// Silva and Schouery's work on cutting stock.
void Solver::find_more(const PricingRequest& request, double target, Findings& findings) {
  const std::vector<Item>& items = core_.knapsack().items;
  uses_.assign(items.size(), 0);
  banned_.assign(items.size(), 0);
  for (int points = 1; points < request.max_points; ++points) {
    // Banning one item of each point keeps it from coming back.
    int most_used = -1;
    for (int k = 0; k < count(items); ++k) {
      if (search_.best_copies()[k] == 0) continue;
      if (++uses_[k] >= kMostUses) banned_[k] = 1;
      if (most_used < 0 || uses_[k] > uses_[most_used]) most_used = k;
    }
    if (most_used < 0) return;
    banned_[most_used] = 1;
    search_.reset(target);
    search_.run(kExtraPointBudgetPerItem * count(items), request.deadline, banned_);
    findings.work += search_.work();
    if (!search_.found()) return;
    keep_point(findings);
  }
}

void Solver::keep_point(Findings& findings) {
  findings.points.push_back({value_at_zero_profit() - search_.best_profit(), core_.point(search_.best_copies())});
  findings.work += 40 + 2 * count(core_.map().live_variables());
}

}  // namespace cleave::knapsack
