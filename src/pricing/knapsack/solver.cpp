#include "pricing/knapsack/solver.h"

#include <algorithm>
#include <cmath>
#include <tuple>

#include "model/numerics.h"
#include "model/sparse.h"

namespace cleave::knapsack {
namespace {

// How a call divides its work between the table and the search.
struct SolverParameters {
  // Up to this capacity, an item's row of the table costs less than trying to fix the item.
  Weight capacity_worth_reducing = 48;
  // Above this capacity, a coarse table of `first_coarse_width` cells an item is tried before the exact one.
  Weight capacity_worth_coarsening = 1 << 14;
  Weight first_coarse_width = 1 << 11;
  // The search under a coarse table may take this many times the table's work. The next table is 2^shift times finer.
  Work search_per_table_work = 3;
  int refinement_shift = 3;
  // What a heuristic request may search under the finest table, beyond that table's work.
  Work heuristic_work = 100'000;
  // Enough for a search to descend to a point and improve it a little.
  Work descent_work_per_item = 400;
  // For all points after the best one, of which no more than `most_uses` share an item.
  Work work_for_more_points = 3'000'000;
  int most_uses = 2;
};
constexpr SolverParameters kSolver;

constexpr Weight kMostTableCells = 1 << 22;  // 32 megabytes
// The search recurses once for each item, which a thread's stack must hold, and it tries each number of copies.
constexpr int kMostItems = 4000;
constexpr int kMostCopies = 1 << 20;

}  // namespace

bool Solver::solve(const ItemMap& map, const PricingRequest& request, PartialAnswer& partial) {
  if (map.infeasible()) return true;
  work_ = 0;
  double bound = prepare(map, request);
  if (bound < request.cutoff) {
    if (!searchable()) {
      partial.work += work_;
      return false;
    }
    if (find_best(request)) {
      bound = search_.found() ? value_of_profit(search_.best_profit()) : request.cutoff;
    } else {
      bound = std::min(request.cutoff, value_of_profit(table_.bound(0, core_.knapsack().capacity)));
    }
    // Both can dwarf the value, where a huge cost in the constant comes back as a profit.
    bound -= search_.noise() + rounding_error(std::abs(value_of_profit(0)));
    if (search_.found()) keep_point(partial);
    if (search_.found() && request.max_points > 1) find_more(request, partial);
  }
  partial.bound = std::min(partial.bound, bound);
  partial.work += work_;
  return true;
}

// Builds the core and attaches the terms, unless a cheap bound reaches the cutoff first. Returns that bound.
double Solver::prepare(const ItemMap& map, const PricingRequest& request) {
  const auto relaxed_value = [&] { return core_.constant() - core_.profit_bound(); };
  work_ += core_.load(map, request);
  double bound = relaxed_value();
  if (bound < request.cutoff && core_.knapsack().capacity > kSolver.capacity_worth_reducing) {
    const bool only_best = request.max_points == 1 && request.terms.empty() && map.rows().empty();
    work_ += core_.reduce(request.cutoff, only_best);
    // What the reduction has excluded may be worth as little as the cutoff.
    bound = std::max(bound, std::min(relaxed_value(), request.cutoff));
  }
  if (bound >= request.cutoff) return bound;
  work_ += duals_.build(core_, request.terms);
  return duals_.initial_cost() == kInfinity ? request.cutoff : bound;
}

bool Solver::searchable() const {
  const std::vector<Item>& items = core_.knapsack().items;
  return count(items) <= kMostItems && std::ranges::all_of(items, [](const Item& i) { return i.count <= kMostCopies; });
}

// Coupled items come first, and of them those that a memo's state does not cover. Deciding a large negative price or
// profit early tightens the bound most, and keeping one term's items together leaves few states.
void Solver::order_items() {
  std::ranges::sort(core_.items(), {}, [&](const Item& item) {
    return std::tuple(!duals_.is_coupled(item.id), duals_.state_covers(item.id), -duals_.largest_share(item.id),
                      -item.profit, item.id);
  });
  work_ += 60 * count(core_.items());
}

Work Solver::build_table() {
  const Work work = table_.build(core_.knapsack(), {shift_, core_.room_price()}, core_.knapsack().capacity);
  work_ += work;
  return work;
}

// However little is left of the request's budget, the search may descend to a first point, or the table would be
// wasted.
bool Solver::search(Work limit, const PricingRequest& request) {
  const Work left = std::max(request.budget_after(work_), kSolver.descent_work_per_item * count(core_.items()));
  const bool complete = search_.run(std::min(limit, left), request.deadline);
  work_ += search_.work();
  return complete;
}

// Takes a finer table whenever the search has cost about as much as that would. Returns whether it was complete.
bool Solver::find_best(const PricingRequest& request) {
  const Knapsack& knapsack = core_.knapsack();
  const int finest = shift_for(knapsack, kMostTableCells);
  const int coarse = shift_for(knapsack, kSolver.first_coarse_width * (count(knapsack.items) + 1));
  shift_ = std::max(finest, knapsack.capacity > kSolver.capacity_worth_coarsening ? coarse : 0);
  if (shift_ > 0 || !duals_.empty()) order_items();
  search_.reset(profit_of_value(request.cutoff));
  while (shift_ > finest) {
    if (search(kSolver.search_per_table_work * build_table(), request)) return true;
    if (work_ >= request.budget || request.deadline.expired() || (!request.exact() && search_.found())) return false;
    shift_ = shift_ <= finest + kSolver.refinement_shift + 1 ? finest : shift_ - kSolver.refinement_shift;
  }
  const Work table_work = build_table();
  return search(request.exact() ? kUnlimitedWork : kSolver.heuristic_work + table_work, request);
}

// Solves again and again, without the items that earlier points have used enough. Limiting the uses is da Silva and
// Schouery's idea for cutting stock. A new table for each point gives better points than the first one would.
void Solver::find_more(const PricingRequest& request, PartialAnswer& partial) {
  const std::span<Item> items = core_.items();
  const Work work_limit = std::min(request.budget, work_ + kSolver.work_for_more_points);
  uses_.assign(items.size(), 0);
  for (int points = 1; points < request.max_points && work_ < work_limit; ++points) {
    int most_used = -1;
    for (int k = 0; k < count(items); ++k) {
      if (search_.best_copies()[k] == 0) continue;
      if (++uses_[k] >= kSolver.most_uses) items[k].count = 0;
      if (most_used < 0 || uses_[k] > uses_[most_used]) most_used = k;
    }
    if (most_used < 0) return;
    items[most_used].count = 0;  // keeps the last point from coming back
    search_.reset(profit_of_value(request.cutoff));
    search(build_table() + kSolver.descent_work_per_item * count(items), request);
    if (!search_.found()) return;
    keep_point(partial);
  }
}

void Solver::keep_point(PartialAnswer& partial) {
  partial.points.push_back({value_of_profit(search_.best_profit()), core_.point(search_.best_copies())});
  work_ += 100 + 3 * count(core_.map().live_variables());
}

}  // namespace cleave::knapsack
