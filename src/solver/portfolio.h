// Runs strategies in turns, until the stop rule ends the search. Between turns they share their best solution, and the
// best of their bounds counts.
//
// Each strategy has a share of the work, and the next turn goes to the one that lags furthest behind its share. With
// one strategy at a time, that order depends only on counted work, so the run repeats. Strategies that run side by side
// meet whenever their turns happen to end, so such a run need not.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include "state/strategy.h"

namespace cleave {

struct PortfolioParameters {
  // A turn is a share of the strategy's work so far, within limits: short enough for a quick answer to what the others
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
  // Up to `side_by_side` strategies run at once. `incumbent` gets the best solution.
  Portfolio(const SolveContext& context, int side_by_side, Incumbent& incumbent,
            const PortfolioParameters& parameters = {});

  // With a share of 0, a strategy rests until it is given another.
  void add(std::unique_ptr<Strategy> strategy, double share);
  // A helper only finds solutions. It chooses its own share, and rests once no proving strategy can go on.
  void add_helper(std::unique_ptr<Strategy> strategy);
  void set_share(const Strategy& strategy, double share);
  // Ends a strategy's search. Its bound still counts.
  void retire(const Strategy& strategy);

  // The policy is `revise`. It is called whenever no turn is under way, so it may ask the strategies anything, and may
  // add strategies or change shares. It returns whether it wants to be called again before a strategy has ended.
  Outcome run(const std::function<bool()>& revise);

 private:
  struct Entry {
    std::unique_ptr<Strategy> strategy;
    double share = 0;
    bool helper = false;
    double credit = 0;  // the work that its share has earned, less what it has done
    bool started = false;
    bool busy = false;
    // As its last turn left it.
    StrategyState state = StrategyState::kRunning;
    double bound = -kInfinity;
    Work work = 0;

    bool runnable() const { return state == StrategyState::kRunning && share > 0; }
  };
  class Turns;

  Entry& entry_of(const Strategy& strategy);
  void update_helpers();
  double total_share() const;
  Entry* next();
  Work turn_length(const Entry& entry) const;
  void record(Entry& entry, const Incumbent& found);
  void wind_up(Entry& entry);
  std::optional<Ending> ending() const;
  const Entry& leader() const;
  bool any_in(StrategyState state) const;

  SolveContext context_;
  int side_by_side_;
  Incumbent& incumbent_;
  PortfolioParameters parameters_;
  std::vector<std::unique_ptr<Entry>> entries_;
};

}  // namespace cleave
