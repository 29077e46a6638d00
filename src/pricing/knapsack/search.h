// Depth-first search over the items in their order, with the table as the bound on the rest.
//
// The most promising number of copies is tried first. With an exact table and no coupled item, that walks straight to
// the optimum; so the coupled items must come first. A search that grows long remembers what it has proven about each
// state, which makes it a dynamic program over the states that the table could not rule out.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/effort.h"
#include "pricing/knapsack/knapsack.h"
#include "pricing/knapsack/non_robust_duals.h"
#include "pricing/knapsack/table.h"

namespace cleave::knapsack {

class Search {
 public:
  Search(const Knapsack& knapsack, const Table& table, NonRobustDuals& duals)
      : knapsack_(knapsack), table_(table), duals_(duals) {}

  // Forgets the best solution. From now on, only a profit above `target`, less the terms' cost, counts.
  void reset(double target);

  // Improves on the best solution. Returns false if the budget or the deadline cut it short.
  bool run(Work budget, const Deadline& deadline);

  bool found() const { return found_; }
  double best_profit() const { return best_profit_; }
  // By how much the last run may have missed the best profit.
  double noise() const { return noise_; }
  std::span<const int> best_copies() const { return best_copies_; }
  // Of the last run.
  Work work() const { return work_; }

 private:
  struct State {
    std::int64_t step = -1;  // the stage, counted on from run to run
    Weight room = 0;
    std::uint64_t terms = 0;  // NonRobustDuals::state

    friend bool operator==(const State&, const State&) = default;
  };
  struct Memo {
    State state;
    double bound = 0;  // on the profit still to come
  };

  // These three return a bound on the profit of the solutions that they stand for.
  double visit(int stage, Weight room, double profit);
  double expand(int stage, Weight room, double profit);
  double branch(int stage, int copies, Weight room, double profit, double bound);

  bool improves(double profit) const { return profit > best_profit_ + noise_; }
  Memo& memo_of(const State& state);
  void checkpoint();

  const Knapsack& knapsack_;
  const Table& table_;
  NonRobustDuals& duals_;

  const Deadline* deadline_ = nullptr;
  int first_free_stage_ = 0;
  double noise_ = 0;
  Work budget_ = 0;
  Work work_ = 0;
  Work next_checkpoint_ = 0;
  bool stopped_ = false;

  std::vector<int> copies_;
  std::vector<int> best_copies_;
  double best_profit_ = 0;
  bool found_ = false;

  // The stages that use memos; none while the run is short.
  Range memo_stages_;
  std::vector<Memo> memos_;
  std::int64_t first_step_ = 0;
};

}  // namespace cleave::knapsack
