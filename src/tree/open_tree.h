// The books of a tree: which nodes are open, what is proven, and whether the search is over. It solves no node, but
// lends them to the threads or to a cluster. A node counts as open until its loan is settled, so none can be lost.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <vector>

#include "cleave/options.h"
#include "tree/frontier.h"
#include "tree/node_queue.h"
#include "tree/worker.h"

namespace cleave {

// One thread uses it at a time.
class OpenTree {
 public:
  struct Loan {
    std::int64_t id = 0;
    std::vector<OpenNode> nodes;
    std::int64_t node_limit = 0;  // how many nodes the borrower may solve
  };

  // Starts from `frontier`, which is empty for a new tree.
  OpenTree(const SearchContext& context, const Options& options, Incumbent& incumbent, Frontier frontier);

  // `open` is what is left of the root. It is `finished` unless the deadline has cut its work short.
  void settle_root(std::vector<OpenNode> open, bool finished, const Tally& done);
  void begin_pass(double aim);
  // False if no pass can follow: this one was the last, or has been stopped.
  bool end_pass();

  // Up to `most` of the best nodes. Null if there are none, or a limit has been reached.
  const Loan* lend(std::int64_t most, std::int64_t node_limit);
  // `successors` take the place of the loan's nodes. The incumbent must have the borrower's best solution by now.
  void settle(std::int64_t loan, std::vector<OpenNode> successors, const Tally& done);
  void recall_loans();

  std::optional<Ending> ending() const;
  // On the solutions that beat the incumbent.
  double bound() const;
  std::int64_t waiting() const { return queue_.size(); }
  std::int64_t loans() const { return std::ssize(loans_); }
  const Tally& tally() const { return tally_; }
  Incumbent& incumbent() { return incumbent_; }
  // All but the nodes, which only `frontier` gives.
  Frontier& state() { return state_; }
  Frontier frontier() const;

 private:
  void enter(std::vector<OpenNode> nodes, const Tally& done);

  const SearchContext& context_;
  const Options& options_;
  Incumbent& incumbent_;
  Frontier state_;
  NodeQueue queue_;
  std::map<std::int64_t, Loan> loans_;
  std::int64_t loans_made_ = 0;
  Tally tally_;  // of this run alone
};

}  // namespace cleave
