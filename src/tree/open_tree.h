// The books of a tree: which nodes are open, what is proven, and whether the search is over. It solves no node, but
// hands them out in batches to the threads or to a cluster. A node counts as open until its batch is back, so none can
// be lost.
#pragma once

#include <cstdint>
#include <map>
#include <span>
#include <vector>

#include "state/strategy.h"
#include "tree/frontier.h"
#include "tree/node_queue.h"
#include "tree/worker.h"

namespace cleave {

class OpenTree;

// Follows a tree from outside, as a checkpoint does. Calls come one at a time.
class TreeObserver {
 public:
  virtual ~TreeObserver() = default;

  // `successors` are about to take the place of `nodes`.
  virtual void nodes_solved(std::span<const OpenNode> /*nodes*/, std::span<const OpenNode> /*successors*/) {}
  // The search goes on after this.
  virtual void tree_changed(const OpenTree& /*tree*/) {}
  virtual void search_ended(const OpenTree& /*tree*/) {}
};

// Solves the nodes that a tree hands out, until it has no more or its search ends.
class NodeRunner {
 public:
  virtual ~NodeRunner() = default;

  virtual void run() = 0;
};

// One thread uses it at a time.
class OpenTree {
 public:
  struct Batch {
    std::int64_t id = 0;
    std::vector<OpenNode> nodes;
    std::int64_t node_limit = 0;  // how many nodes, with descendants, may be solved before it comes back
  };

  // Starts from `frontier`, which is empty for a new tree.
  OpenTree(const SolveContext& context, const ObjectiveGrid& grid, Incumbent& incumbent, Frontier frontier,
           std::vector<TreeObserver*> observers);

  // `open` is what is left of the root. It is `finished` unless the deadline has cut its work short.
  void finish_root(std::vector<OpenNode> open, bool finished, const Tally& done);
  void begin_pass(double trial_cutoff);
  // False if no pass can follow: this one was the last, or has been stopped.
  bool end_pass();

  // Up to `most` of the best nodes. Null if there are none, or a limit has been reached.
  const Batch* hand_out(std::int64_t most, std::int64_t node_limit);
  // `successors` take the place of the batch's nodes. The incumbent must have the batch's best solution by now.
  void take_back(std::int64_t batch, std::vector<OpenNode> successors, const Tally& done);
  // Takes back every batch unsolved.
  void recall_batches();

  StrategyState status() const;
  bool is_over() const { return status() != StrategyState::kRunning; }
  // On the solutions that beat the incumbent.
  double bound() const;
  std::int64_t waiting() const { return queue_.size(); }
  std::int64_t batches_out() const { return std::ssize(batches_); }
  const Tally& tally() const { return tally_; }
  const SolveContext& context() const { return context_; }
  Incumbent& incumbent() { return incumbent_; }
  // All but the nodes, which only `frontier` gives.
  Frontier& state() { return state_; }
  const Frontier& state() const { return state_; }
  Frontier frontier() const;

 private:
  void enter(std::vector<OpenNode> nodes, const Tally& done);
  double seconds_to_free() const;

  SolveContext context_;
  Incumbent& incumbent_;
  Frontier state_;
  std::vector<TreeObserver*> observers_;
  NodeQueue queue_;
  std::map<std::int64_t, Batch> batches_;
  std::int64_t batches_made_ = 0;
  Tally tally_;  // of this run alone
};

}  // namespace cleave
