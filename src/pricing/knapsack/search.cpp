#include "pricing/knapsack/search.h"

#include <algorithm>
#include <cmath>

#include "model/sparse.h"

namespace cleave::knapsack {
namespace {

constexpr Work kWorkPerNode = 8;
constexpr Work kWorkPerChoice = 4;
constexpr Work kWorkPerDecision = 15;
constexpr Work kWorkBetweenClockReads = 1'000'000;
// Sums of the same profits in another order differ by less than this share. Without it, ties would be searched.
constexpr double kRelativeNoise = 1e-13;
constexpr std::size_t kRememberedVisits = 1U << 14U;

}  // namespace

void Search::reset(double target) {
  best_profit_ = target;
  found_ = false;
}

bool Search::run(Work budget, const Deadline& deadline, std::span<const char> banned) {
  const int size = count(knapsack_.items);
  banned_ = banned;
  deadline_ = &deadline;
  budget_ = budget;
  work_ = 0;
  next_check_ = std::min(budget, kWorkBetweenClockReads);
  stopped_ = false;
  copies_.resize(size);
  coupled_count_ = 0;
  while (coupled_count_ < size && !couplings_.empty() && couplings_.touches(knapsack_.items[coupled_count_].id)) {
    ++coupled_count_;
  }
  if (!table_.exact()) visits_.resize(kRememberedVisits);

  const double bound = table_.bound(0, knapsack_.capacity);
  noise_ = kRelativeNoise * std::abs(bound);
  if (bound > best_profit_) visit(0, knapsack_.capacity, 0);
  first_key_ += size;
  return !stopped_;
}

void Search::visit(int stage, Weight room, double profit) {
  if (stage == count(knapsack_.items)) {
    if (room > knapsack_.max_room || profit <= best_profit_) return;
    best_profit_ = profit;
    best_copies_ = copies_;
    found_ = true;
    return;
  }
  if (out_of_effort()) return;
  const Item& item = knapsack_.items[stage];
  Range choices{0, !banned_.empty() && banned_[stage] != 0 ? 0 : item.copies_within(room)};
  if (stage < coupled_count_) {
    choices = couplings_.allowed(item.id, choices);
    if (choices.empty()) return;
  } else if (!table_.exact() && choices.high > 0 && dominated(stage, room, profit)) {
    return;
  }
  work_ += kWorkPerNode + kWorkPerChoice * (choices.high - choices.low);

  const auto bound = [&](int copies) {
    return profit + copies * item.profit + table_.bound(stage + 1, room - copies * item.weight);
  };
  int first = choices.low;
  double first_bound = bound(first);
  double second_bound = -kInfinity;
  for (int copies = choices.low + 1; copies <= choices.high; ++copies) {
    const double value = bound(copies);
    second_bound = std::max(second_bound, std::min(value, first_bound));
    if (value >= first_bound) first = copies;
    first_bound = std::max(first_bound, value);
  }
  branch(stage, first, room, profit, first_bound);
  for (int copies = choices.high; copies >= choices.low && second_bound > best_profit_ + noise_ && !stopped_;
       --copies) {
    if (copies != first) branch(stage, copies, room, profit, bound(copies));
  }
}

inline void Search::branch(int stage, int copies, Weight room, double profit, double bound) {
  if (bound <= best_profit_ + noise_) return;
  const Item& item = knapsack_.items[stage];
  copies_[stage] = copies;
  room -= copies * item.weight;
  profit += copies * item.profit;
  if (stage >= coupled_count_) {
    visit(stage + 1, room, profit);
    return;
  }
  work_ += kWorkPerDecision;
  const double charge = couplings_.decide(item.id, copies);
  if (bound - charge > best_profit_ + noise_) visit(stage + 1, room, profit - charge);
  couplings_.undo(item.id, copies);
}

// Whether this run has been here with as much profit. A coarse table cannot tell apart the many ways to one load.
bool Search::dominated(int stage, Weight room, double profit) {
  Visit& visit = visits_[mix(stage, room) % kRememberedVisits];
  if (visit.key == first_key_ + stage && visit.room == room && visit.profit + noise_ >= profit) return true;
  visit = {first_key_ + stage, room, profit};
  work_ += kWorkPerNode;
  return false;
}

bool Search::out_of_effort() {
  if (work_ < next_check_) return false;
  stopped_ = stopped_ || work_ >= budget_ || deadline_->expired();
  if (!stopped_) next_check_ = std::min(budget_, work_ + kWorkBetweenClockReads);
  return stopped_;
}

}  // namespace cleave::knapsack
