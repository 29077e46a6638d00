// Runs strategies in rounds, until the stop rule ends the search. In a round, each thread gives one strategy a turn of
// the same counted work. Between rounds the strategies share their best solution, and the best of their bounds counts.
//
// Each strategy has a share of the work, and the next turns go to those that lag furthest behind their shares. Nothing
// here reads the clock, so a run repeats.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include "state/strategy.h"

namespace cleave {

struct PortfolioParameters {
  // A turn is a share of its strategy's work so far, within limits: short enough for a quick answer to what the others
  // find, and long enough for switching to cost nothing.
  Work shortest_turn = 20'000'000;
  Work longest_turn = 200'000'000;
  int turns_per_doubling = 8;
};

struct Outcome {
  Ending ending = Ending::kProved;
  Method method = Method::kCompact;  // of the strategy that has the proof, or else the best bound
  std::int64_t nodes = 0;
  RootSummary root;
};

class Portfolio {
 public:
  // With one thread, the strategies take turns one at a time, each on all the threads that it was made with.
  // `incumbent` gets the best solution.
  Portfolio(const SolveContext& context, int threads, Incumbent& incumbent, const PortfolioParameters& parameters = {});

  // With a share of 0, a strategy rests until it is given another.
  void add(std::unique_ptr<Strategy> strategy, double share);
  // A helper only finds solutions. It chooses its own share, and rests once no proving strategy can go on.
  void add_helper(std::unique_ptr<Strategy> strategy);
  void set_share(const Strategy& strategy, double share);
  // Ends a strategy's search. Its bound still counts.
  void retire(const Strategy& strategy);

  // The policy is `revise`. It is called before each round, and may add strategies or change shares. It returns whether
  // it wants to be called again before a strategy has ended.
  Outcome run(const std::function<bool()>& revise);

 private:
  struct Entry {
    std::unique_ptr<Strategy> strategy;
    double share = 0;
    bool helper = false;
    double credit = 0;  // the work that its share has earned, less what it has done
    bool started = false;
    bool retired = false;
    Work work = 0;  // as its last turn left it

    StrategyState state() const { return retired ? StrategyState::kStuck : strategy->state(); }
    bool runnable() const { return state() == StrategyState::kRunning && share > 0; }
  };

  struct Turn {
    Entry* entry = nullptr;
    int threads = 1;
  };

  Entry& entry_of(const Strategy& strategy);
  void update_helpers();
  double threads_due(const Entry& entry) const;
  Work turn_length(const Entry& entry) const;
  std::vector<Turn> next_round();
  void play(const std::vector<Turn>& round, Work length);
  void account(const std::vector<Turn>& round);
  void wind_up(Entry& entry);
  std::optional<Ending> ending() const;
  const Entry& leader() const;
  bool any_in(StrategyState state) const;

  SolveContext context_;
  int threads_;
  Incumbent& incumbent_;
  PortfolioParameters parameters_;
  std::vector<std::unique_ptr<Entry>> entries_;
};

}  // namespace cleave
