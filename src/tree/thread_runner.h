// Searches a tree on this machine's threads.
//
// Each thread has a worker, which takes the best open node whenever it is free. Children, solutions and pseudo-costs
// are merged in the order of counted work, so the search is the same on every run with the same number of threads.
#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <utility>
#include <vector>

#include "base/schedule.h"
#include "tree/open_tree.h"

namespace cleave {

class ThreadRunner final : public NodeRunner {
 public:
  // `on_round` is called after each round of pricing of a worker that works alone.
  ThreadRunner(const TreeProblem& problem, OpenTree& tree, int threads, std::function<void(Worker&)> on_round);

  // The worker that solves the root and does the work between the passes.
  Worker& first_worker() { return brief(threads_.front()); }
  // Gives the tree that worker's solution and pseudo-costs, and returns what it has done since the last time.
  Tally merge_first_worker() { return merge(threads_.front()); }

  // Threads beyond these get no further node.
  void use_threads(int threads) { usable_ = threads; }
  void run() override { schedule_.run(); }

  Profile take_profile();

 private:
  struct Thread {
    std::unique_ptr<Worker> worker;  // made when it is first needed
    const OpenTree::Batch* batch = nullptr;
    double trial_cutoff = kInfinity;
    bool alone = false;  // no other can be busy until its node is done
    std::vector<OpenNode> children;
    std::size_t learned = 0;  // how many of `observations_` the worker knows
  };

  Worker& brief(Thread& thread);
  Tally merge(Thread& thread);
  bool assign(Thread& thread);
  static Work perform(Thread& thread, const Schedule::Report& report);
  void collect(Thread& thread);

  const TreeProblem& problem_;
  OpenTree& tree_;
  std::function<void(Worker&)> on_round_;
  BranchingMemory inherited_;  // from before this run
  std::vector<Thread> threads_;
  int usable_;
  std::vector<std::pair<const Thread*, Observation>> observations_;
  Schedule schedule_;
};

}  // namespace cleave
