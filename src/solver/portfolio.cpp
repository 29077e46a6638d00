#include "solver/portfolio.h"

#include <algorithm>
#include <condition_variable>
#include <future>
#include <list>
#include <mutex>
#include <tuple>
#include <utility>

#include "base/check.h"

namespace cleave {

// The turns that are under way.
class Portfolio::Turns {
 public:
  // Without `own_threads`, a turn is taken when it is waited for.
  explicit Turns(bool own_threads) : launch_(own_threads ? std::launch::async : std::launch::deferred) {}
  Turns(const Turns&) = delete;
  Turns& operator=(const Turns&) = delete;
  // If one has thrown, the others must not be waited for in full.
  ~Turns() { cancel(); }

  void start(Entry& entry, Work work, const Incumbent& incumbent) {
    entry.started = entry.busy = true;
    Turn& turn = turns_.emplace_back(entry, incumbent, launch_ == std::launch::deferred);
    turn.result = std::async(launch_, [this, &turn, work] {
      const auto signal = [this](Turn* ended) {
        const std::lock_guard lock(mutex_);
        ended->ready = true;
        ready_.notify_all();
      };
      const std::unique_ptr<Turn, decltype(signal)> at_exit(&turn, signal);
      turn.entry.strategy->advance(work, turn.incumbent);
    });
  }

  // The first turn to end, with its best solution. Throws what the turn has thrown.
  std::pair<Entry*, Incumbent> wait() {
    std::unique_lock lock(mutex_);
    ready_.wait(lock, [&] { return std::ranges::any_of(turns_, &Turn::ready); });
    const auto turn = std::ranges::find_if(turns_, &Turn::ready);
    lock.unlock();
    turn->result.get();
    turn->entry.busy = false;
    std::pair ended(&turn->entry, std::move(turn->incumbent));
    turns_.erase(turn);
    return ended;
  }

  void cancel() {
    for (const Turn& turn : turns_) turn.entry.strategy->cancel();
  }
  int size() const { return static_cast<int>(turns_.size()); }

 private:
  struct Turn {
    Turn(Entry& of, Incumbent start, bool deferred) : entry(of), incumbent(std::move(start)), ready(deferred) {}

    Entry& entry;
    Incumbent incumbent;
    bool ready;
    std::future<void> result;
  };

  std::launch launch_;
  std::mutex mutex_;
  std::condition_variable ready_;
  std::list<Turn> turns_;
};

Portfolio::Portfolio(const SolveContext& context, int side_by_side, Incumbent& incumbent,
                     const PortfolioParameters& parameters)
    : context_(context), side_by_side_(side_by_side), incumbent_(incumbent), parameters_(parameters) {}

void Portfolio::add(std::unique_ptr<Strategy> strategy, double share) {
  set_share(*entries_.emplace_back(std::make_unique<Entry>(Entry{std::move(strategy)}))->strategy, share);
}

void Portfolio::add_helper(std::unique_ptr<Strategy> strategy) {
  entries_.push_back(std::make_unique<Entry>(Entry{.strategy = std::move(strategy), .helper = true}));
}

void Portfolio::set_share(const Strategy& strategy, double share) { entry_of(strategy).share = share; }

void Portfolio::retire(const Strategy& strategy) {
  Entry& entry = entry_of(strategy);
  entry.share = 0;
  wind_up(entry);
  entry.state = StrategyState::kRunning;  // no limit has stopped it
}

Outcome Portfolio::run(const std::function<bool()>& revise) {
  Turns turns(side_by_side_ > 1);
  std::optional<Ending> ended;
  while (!ended) {
    const bool watched = turns.size() == 0 && revise();
    update_helpers();
    // A helper that rests may want to go on later, so it keeps the turns short too.
    const auto in_play = [](const auto& e) { return e->helper ? e->state == StrategyState::kRunning : e->runnable(); };
    const bool alone = !watched && std::ranges::count_if(entries_, in_play) == 1;
    for (Entry* entry = next(); entry != nullptr && turns.size() < side_by_side_; entry = next()) {
      turns.start(*entry, alone ? kUnlimitedWork : turn_length(*entry), incumbent_);
    }
    if (turns.size() == 0) {
      ended = Ending::kNumericalTrouble;
    } else {
      const auto [entry, found] = turns.wait();
      record(*entry, found);
      ended = ending();
    }
  }

  const Entry& best = leader();
  // The root of one that numerical trouble stopped later is still the one that the plan was about.
  const Entry& first = *entries_.front();
  const Entry& rooted = !first.helper && first.state == StrategyState::kStuck ? first : best;
  for (turns.cancel(); turns.size() > 0;) {
    const auto [entry, found] = turns.wait();
    record(*entry, found);
  }
  const std::int64_t nodes = context_.answer.nodes();
  for (const auto& entry : entries_) wind_up(*entry);
  if (ended != Ending::kUnboundedRelaxation && is_proof(leader().bound, incumbent_)) ended = Ending::kProved;
  return {*ended, best.strategy->method(), nodes, rooted.strategy->root()};
}

Portfolio::Entry& Portfolio::entry_of(const Strategy& strategy) {
  const auto found = std::ranges::find(entries_, &strategy, [](const auto& entry) { return entry->strategy.get(); });
  CLEAVE_CHECK(found != entries_.end() && !(*found)->busy);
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
    if (entry->busy || entry->state != StrategyState::kRunning) continue;
    entry->strategy->observe(leader().bound, incumbent_, total_work);
    if (entry->helper) entry->share = proving_share * entry->strategy->wanted_share();
  }
}

double Portfolio::total_share() const {
  double total = 0;
  for (const auto& entry : entries_) total += entry->runnable() ? entry->share : 0;
  return total;
}

// The one whose share will first have earned it a whole turn. Null if no strategy can take one.
Portfolio::Entry* Portfolio::next() {
  const auto wait = [&](const Entry& entry) {
    return (static_cast<double>(turn_length(entry)) - entry.credit) / entry.share;
  };
  Entry* best = nullptr;
  for (const auto& entry : entries_) {
    if (entry->busy || !entry->runnable()) continue;
    if (best == nullptr || wait(*entry) < wait(*best)) best = entry.get();
  }
  return best;
}

Work Portfolio::turn_length(const Entry& entry) const {
  return std::clamp(entry.work / parameters_.turns_per_doubling, parameters_.shortest_turn, parameters_.longest_turn);
}

void Portfolio::record(Entry& entry, const Incumbent& found) {
  const Strategy& strategy = *entry.strategy;
  incumbent_.adopt_if_better(found);
  const auto done = static_cast<double>(strategy.work() - std::exchange(entry.work, strategy.work()));
  const double total = total_share();
  for (const auto& other : entries_) other->credit += other->runnable() ? done * other->share / total : 0;
  entry.credit -= done;
  entry.state = strategy.state();
  entry.bound = strategy.bound();
  if (entry.state != StrategyState::kUnbounded) context_.answer.raise_bound(entry.bound);
}

// Lets a paused strategy report, and save what a checkpoint needs.
void Portfolio::wind_up(Entry& entry) {
  if (!entry.started || entry.state != StrategyState::kRunning) return;
  entry.strategy->cancel();
  Incumbent found = incumbent_;
  entry.strategy->advance(kUnlimitedWork, found);
  record(entry, found);
}

std::optional<Ending> Portfolio::ending() const {
  if (any_in(StrategyState::kUnbounded)) return Ending::kUnboundedRelaxation;
  if (const std::optional<Ending> by_rule = context_.stop.ending(leader().bound, incumbent_)) return by_rule;
  // The other limits hold for all strategies alike, but one may stop a little before the deadline to free its memory.
  return any_in(StrategyState::kStopped) ? std::optional(Ending::kDeadline) : std::nullopt;
}

const Portfolio::Entry& Portfolio::leader() const {
  return **std::ranges::max_element(entries_, {}, [](const auto& entry) {
    const bool settled = entry->state == StrategyState::kProved || entry->state == StrategyState::kUnbounded;
    return std::tuple(!entry->helper, settled, entry->bound, entry->share);
  });
}

bool Portfolio::any_in(StrategyState state) const {
  return std::ranges::any_of(entries_, [&](const auto& entry) { return entry->state == state; });
}

}  // namespace cleave
