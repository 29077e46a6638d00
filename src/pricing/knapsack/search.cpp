#include "pricing/knapsack/search.h"

#include <algorithm>
#include <bit>
#include <cmath>

#include "model/sparse.h"

namespace cleave::knapsack {
namespace {

constexpr Work kWorkPerNode = 20;
constexpr Work kWorkPerChoice = 5;
constexpr Work kWorkPerDecision = 30;
constexpr Work kWorkPerMemo = 50;
// A search gets memos only after this much work, since most end sooner and a lookup costs more than a node.
constexpr Work kFirstCheckpoint = 3000;
constexpr Work kMostWorkBetweenCheckpoints = 1'000'000;  // the clock is read about once a millisecond
constexpr Work kMostMemos = 1 << 19;                     // 16 megabytes
// Sums of the same profits in another order differ by less than this share of the bound. A solution must be better by
// more than that, or the search would visit every tie.
constexpr double kRelativeNoise = 1e-13;

}  // namespace

void Search::reset(double target) {
  best_profit_ = target;
  found_ = false;
}

bool Search::run(Work budget, const Deadline& deadline) {
  const std::vector<Item>& items = knapsack_.items;
  deadline_ = &deadline;
  budget_ = budget;
  work_ = 0;
  next_checkpoint_ = std::min(budget, kFirstCheckpoint + kWorkPerNode * count(items));
  stopped_ = false;
  memo_stages_ = {0, -1};
  copies_.resize(items.size());
  const auto coupled = [&](const Item& item) { return duals_.is_coupled(item.id); };
  first_free_stage_ =
      duals_.empty() ? 0 : static_cast<int>(std::ranges::partition_point(items, coupled) - items.begin());

  const double bound = table_.bound(0, knapsack_.capacity);
  noise_ = std::isfinite(bound) ? kRelativeNoise * std::abs(bound) : 0;
  if (bound > best_profit_) visit(0, knapsack_.capacity, 0);
  first_step_ += count(items);
  return !stopped_;
}

double Search::visit(int stage, Weight room, double profit) {
  const std::vector<Item>& items = knapsack_.items;
  if (stage >= first_free_stage_) {
    const int start = stage;
    for (; stage < count(items) && (items[stage].weight > room || items[stage].count == 0); ++stage) copies_[stage] = 0;
    work_ += 2 * (stage - start);
  }
  if (stage == count(items)) {
    if (room > knapsack_.max_room) return -kInfinity;
    if (profit > best_profit_) {
      best_profit_ = profit;
      best_copies_ = copies_;
      found_ = true;
    }
    return profit;
  }
  if (work_ >= next_checkpoint_) checkpoint();
  if (stopped_) return kInfinity;
  if (stage < memo_stages_.low || stage > memo_stages_.high) return expand(stage, room, profit);

  work_ += kWorkPerMemo;
  const State state{first_step_ + stage, room, stage < first_free_stage_ ? duals_.state() : 0};
  if (const Memo& memo = memo_of(state); memo.state == state && !improves(profit + memo.bound)) {
    return profit + memo.bound;
  }
  const double bound = expand(stage, room, profit);
  memo_of(state) = {state, bound - profit};
  return bound;
}

inline double Search::expand(int stage, Weight room, double profit) {
  const Item& item = knapsack_.items[stage];
  Range choices{0, item.copies_within(room)};
  if (stage < first_free_stage_) choices = duals_.allowed(item.id, choices);
  if (choices.empty()) return -kInfinity;
  work_ += kWorkPerNode + kWorkPerChoice * (choices.high - choices.low);

  const auto table_bound = [&](int copies) {
    return profit + copies * item.profit - item.least_term_cost(copies) +
           table_.bound(stage + 1, room - copies * item.weight);
  };
  int first = choices.low;
  double first_bound = table_bound(first);
  double second_bound = -kInfinity;
  for (int copies = choices.low + 1; copies <= choices.high; ++copies) {
    const double value = table_bound(copies);
    second_bound = std::max(second_bound, std::min(value, first_bound));
    if (value >= first_bound) first = copies;
    first_bound = std::max(first_bound, value);
  }
  double bound = branch(stage, first, room, profit, first_bound);
  if (!improves(second_bound)) return std::max(bound, second_bound);
  for (int copies = choices.high; copies >= choices.low && !stopped_; --copies) {
    if (copies != first) bound = std::max(bound, branch(stage, copies, room, profit, table_bound(copies)));
  }
  return bound;
}

inline double Search::branch(int stage, int copies, Weight room, double profit, double bound) {
  if (!improves(bound)) return bound;
  const Item& item = knapsack_.items[stage];
  copies_[stage] = copies;
  room -= copies * item.weight;
  profit += copies * item.profit;
  if (stage >= first_free_stage_) return visit(stage + 1, room, profit);

  work_ += kWorkPerDecision;
  const double cost = duals_.decide(item.id, copies);
  bound -= cost - item.least_term_cost(copies);
  if (improves(bound)) bound = visit(stage + 1, room, profit - cost);
  duals_.undo(item.id, copies);
  return bound;
}

// A newer state takes an older one's place.
Search::Memo& Search::memo_of(const State& state) {
  const std::uint64_t hash = mix(mix(state.step - first_step_, state.room), state.terms);
  return memos_[hash & (memos_.size() - 1)];
}

// Stops the run if its budget or its time is up, and gives it memos in proportion to its length.
void Search::checkpoint() {
  stopped_ = stopped_ || work_ >= budget_ || deadline_->expired();
  if (stopped_) return;
  next_checkpoint_ = std::min(budget_, work_ + std::min(work_, kMostWorkBetweenCheckpoints));

  const std::size_t size = std::bit_ceil<std::size_t>(std::min(kMostMemos, work_ / kWorkPerMemo));
  if (size > memos_.size()) memos_.resize(size);
  memo_stages_ = {first_free_stage_, table_.exact() ? first_free_stage_ - 1 : count(knapsack_.items)};
  while (memo_stages_.low > 0 && duals_.state_covers(knapsack_.items[memo_stages_.low - 1].id)) --memo_stages_.low;
}

}  // namespace cleave::knapsack
