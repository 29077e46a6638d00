// Searches a tree on this machine's threads.
//
// Each thread has a worker, which takes the best open node whenever it is free. Children, solutions and pseudo-costs
// are merged in the order of counted work, so the search is the same on every run with the same number of threads.
#pragma once

#include <cstddef>
#include <memory>
#include <utility>
#include <vector>

#include "base/schedule.h"
#include "tree/open_tree.h"

namespace cleave {

class Lanes {
 public:
  Lanes(const SearchContext& context, OpenTree& tree, int threads);

  // The worker that solves the root and does the work between the passes.
  Worker& first() { return ready(lanes_.front()); }
  // Passes on what it has found and learned, and returns what it has done since the last time.
  Tally hear_first() { return hear(lanes_.front()); }

  // Until the tree lends no more nodes.
  void run() { schedule_.run(); }

  void report_time() const;

 private:
  struct Lane {
    std::unique_ptr<Worker> worker;  // made when it is first needed
    const OpenTree::Loan* loan = nullptr;
    double aim = kInfinity;
    std::vector<OpenNode> children;
    std::size_t learned = 0;  // how many of `observations_` the worker knows
  };

  Worker& ready(Lane& lane);
  Tally hear(Lane& lane);
  bool assign(Lane& lane);
  static Work perform(Lane& lane, const Schedule::Report& report);
  void collect(Lane& lane);

  const SearchContext& context_;
  OpenTree& tree_;
  BranchingMemory inherited_;  // from before this run
  std::vector<Lane> lanes_;
  std::vector<std::pair<const Lane*, Observation>> observations_;
  Schedule schedule_;
};

}  // namespace cleave
