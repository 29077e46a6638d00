#include "solver/portfolio.h"

#include <algorithm>
#include <future>
#include <tuple>
#include <utility>

#include "base/check.h"

namespace cleave {

Portfolio::Portfolio(const SolveContext& context, int threads, Incumbent& incumbent,
                     const PortfolioParameters& parameters)
    : context_(context), threads_(threads), incumbent_(incumbent), parameters_(parameters) {}

void Portfolio::add(std::unique_ptr<Strategy> strategy, double share) {
  set_share(*entries_.emplace_back(std::make_unique<Entry>(Entry{std::move(strategy)}))->strategy, share);
}

void Portfolio::add_helper(std::unique_ptr<Strategy> strategy) {
  entries_.push_back(std::make_unique<Entry>(Entry{.strategy = std::move(strategy), .helper = true}));
}

void Portfolio::set_share(const Strategy& strategy, double share) { entry_of(strategy).share = share; }

void Portfolio::retire(const Strategy& strategy) {
  Entry& entry = entry_of(strategy);
  wind_up(entry);
  entry.retired = true;
}

Outcome Portfolio::run(const std::function<bool()>& revise) {
  std::optional<Ending> ended;
  while (!ended) {
    const bool watched = revise();
    update_helpers();
    const std::vector<Turn> round = next_round();
    if (round.empty()) {
      ended = Ending::kNumericalTrouble;
      break;
    }
    // A helper that rests may want to go on later, so it keeps the turns short too.
    const auto in_play = [](const auto& e) {
      return e->helper ? e->state() == StrategyState::kRunning : e->runnable();
    };
    const bool alone = !watched && std::ranges::count_if(entries_, in_play) == 1;
    play(round, alone ? kUnlimitedWork : turn_length(*round.front().entry));
    account(round);
    ended = ending();
  }

  const Entry& best = leader();
  // The root of one that numerical trouble stopped later is still the one that the plan was about.
  const Entry& first = *entries_.front();
  const Entry& rooted = !first.helper && first.strategy->state() == StrategyState::kStuck ? first : best;
  const std::int64_t nodes = context_.answer.nodes();
  for (const auto& entry : entries_) wind_up(*entry);
  if (ended != Ending::kUnboundedRelaxation && is_proof(leader().strategy->bound(), incumbent_))
    ended = Ending::kProved;
  return {*ended, best.strategy->method(), nodes, rooted.strategy->root()};
}

Portfolio::Entry& Portfolio::entry_of(const Strategy& strategy) {
  const auto found = std::ranges::find(entries_, &strategy, [](const auto& entry) { return entry->strategy.get(); });
  CLEAVE_CHECK(found != entries_.end());
  return **found;
}

void Portfolio::update_helpers() {
  double proving_share = 0;
  Work total_work = 0;
  for (const auto& entry : entries_) {
    if (!entry->helper && entry->runnable()) proving_share += entry->share;
    total_work += entry->work;
  }
  for (const auto& entry : entries_) {
    if (entry->state() != StrategyState::kRunning) continue;
    entry->strategy->observe(leader().strategy->bound(), incumbent_, total_work);
    if (entry->helper) entry->share = proving_share * entry->strategy->wanted_share();
  }
}

// How many threads a strategy's share is worth.
double Portfolio::threads_due(const Entry& entry) const {
  if (!entry.runnable()) return 0;
  double total = 0;
  for (const auto& other : entries_) total += other->runnable() ? other->share : 0;
  return std::min<double>(threads_ * entry.share / total, entry.strategy->is_parallel() ? threads_ : 1);
}

Work Portfolio::turn_length(const Entry& entry) const {
  return std::clamp(entry.work / parameters_.turns_per_doubling, parameters_.shortest_turn, parameters_.longest_turn);
}

// First come those whose shares will soonest have earned them a whole turn. Where one can use all threads, the others
// get theirs only if they are not in debt.
std::vector<Portfolio::Turn> Portfolio::next_round() {
  std::vector<Turn> round;
  for (const auto& entry : entries_) {
    if (entry->runnable()) round.push_back({entry.get()});
  }
  std::ranges::stable_sort(round, {}, [&](const Turn& turn) {
    return (static_cast<double>(turn_length(*turn.entry)) - turn.entry->credit) / threads_due(*turn.entry);
  });
  const auto is_parallel = [](const Turn& turn) { return turn.entry->strategy->is_parallel(); };
  if (threads_ > 1 && std::ranges::any_of(round, is_parallel)) {
    std::erase_if(round, [&](const Turn& turn) {
      return !is_parallel(turn) && turn.entry->credit < 0 && threads_due(*turn.entry) < 1;
    });
  }
  round.resize(std::min<std::size_t>(round.size(), threads_));
  if (const auto parallel = std::ranges::find_if(round, is_parallel); parallel != round.end()) {
    parallel->threads += threads_ - count(round);
  }
  return round;
}

void Portfolio::play(const std::vector<Turn>& round, Work length) {
  std::vector<Incumbent> found(round.size(), incumbent_);
  const auto take = [&](int t) {
    Strategy& strategy = *round[t].entry->strategy;
    round[t].entry->started = true;
    if (threads_ > 1) strategy.use_threads(round[t].threads);
    strategy.advance(length == kUnlimitedWork ? length : length * round[t].threads, found[t]);
  };
  std::vector<std::future<void>> others;
  for (int t = 1; t < count(round); ++t) others.push_back(std::async(std::launch::async, take, t));
  take(0);
  for (std::future<void>& other : others) other.get();
  for (const Incumbent& one : found) incumbent_.adopt_if_better(one);
  if (!any_in(StrategyState::kUnbounded)) context_.answer.raise_bound(leader().strategy->bound());
}

void Portfolio::account(const std::vector<Turn>& round) {
  double longest = 0;
  for (const auto& [entry, threads] : round) {
    const auto done =
        static_cast<double>(entry->strategy->work() - std::exchange(entry->work, entry->strategy->work()));
    entry->credit -= done;
    longest = std::max(longest, done / threads);
  }
  // A turn on a thread that nobody else wanted, or a wait for a longer turn, must not be made up for without end.
  const double most = threads_ == 1 ? kInfinity : static_cast<double>(threads_ * parameters_.longest_turn);
  for (const auto& entry : entries_)
    entry->credit = std::clamp(entry->credit + longest * threads_due(*entry), -most, most);
}

// Lets a paused strategy report, and save what a checkpoint needs.
void Portfolio::wind_up(Entry& entry) {
  if (!entry.started || entry.state() != StrategyState::kRunning) return;
  entry.strategy->cancel();
  play({{&entry}}, kUnlimitedWork);
}

std::optional<Ending> Portfolio::ending() const {
  if (any_in(StrategyState::kUnbounded)) return Ending::kUnboundedRelaxation;
  if (const std::optional<Ending> by_rule = context_.stop.ending(leader().strategy->bound(), incumbent_))
    return by_rule;
  // The other limits hold for all strategies alike, but one may stop a little before the deadline to free its memory.
  return any_in(StrategyState::kStopped) ? std::optional(Ending::kDeadline) : std::nullopt;
}

const Portfolio::Entry& Portfolio::leader() const {
  return **std::ranges::max_element(entries_, {}, [](const auto& entry) {
    const StrategyState state = entry->strategy->state();
    const bool settled = state == StrategyState::kProved || state == StrategyState::kUnbounded;
    return std::tuple(!entry->helper, settled, entry->strategy->bound(), entry->share);
  });
}

bool Portfolio::any_in(StrategyState state) const {
  return std::ranges::any_of(entries_, [&](const auto& entry) { return entry->state() == state; });
}

}  // namespace cleave
