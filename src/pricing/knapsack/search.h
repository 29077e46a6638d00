// Depth-first search over the items in their order, with the table as the bound on the rest.
//
// The most promising number of copies is tried first. With an exact table and no couplings, that walks straight to the
// optimum; so the items that couplings touch must come first.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "model/effort.h"
#include "pricing/knapsack/couplings.h"
#include "pricing/knapsack/knapsack.h"
#include "pricing/knapsack/table.h"

namespace cleave::knapsack {

class Search {
 public:
  Search(const Knapsack& knapsack, const Table& table, Couplings& couplings)
      : knapsack_(knapsack), table_(table), couplings_(couplings) {}

  // Forgets the best solution. From now on, only a profit above `target`, after charges, counts.
  void reset(double target);

  // Improves on the best solution, without the items whose entry in `banned` is set, if that is not empty. Returns
  // false if the budget or the deadline cut it short.
  bool run(Work budget, const Deadline& deadline, std::span<const char> banned = {});

  bool found() const { return found_; }
  double best_profit() const { return best_profit_; }
  std::span<const int> best_copies() const { return best_copies_; }
  // Of the last run.
  Work work() const { return work_; }

 private:
  // A state that the search has been in, past the coupled items.
  struct Visit {
    std::int64_t key = -1;  // the run and the stage
    Weight room = 0;
    double profit = 0;
  };

  void visit(int stage, Weight room, double profit);
  void branch(int stage, int copies, Weight room, double profit, double bound);
  bool dominated(int stage, Weight room, double profit);
  bool out_of_effort();

  const Knapsack& knapsack_;
  const Table& table_;
  Couplings& couplings_;

  std::span<const char> banned_;
  const Deadline* deadline_ = nullptr;
  int coupled_count_ = 0;
  double noise_ = 0;
  Work budget_ = 0;
  Work work_ = 0;
  Work next_check_ = 0;
  bool stopped_ = false;

  std::vector<int> copies_;
  std::vector<int> best_copies_;
  double best_profit_ = 0;
  bool found_ = false;
  std::vector<Visit> visits_;
  std::int64_t first_key_ = 0;
};

}  // namespace cleave::knapsack
