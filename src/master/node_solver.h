// All that dives and strong branching need of column generation: to solve another node.
#pragma once

#include <functional>
#include <limits>

#include "master/solved_node.h"

namespace cleave {

// When column generation may stop.
struct Goal {
  double cutoff = kInfinity;  // once the bound exceeds this
  // Without this, also once the LP is feasible and more columns could move its value only by a little.
  bool converge = false;
  int iterations = std::numeric_limits<int>::max();
  Work work = kUnlimitedWork;
  bool tail_off = true;          // whether a little includes a small share of the gap to the cutoff
  bool solution_anyway = false;  // a solve that `iterations` or `work` cuts short gives its last LP's solution
  // If set, it is shown the unfinished solve whenever its Lagrangian bound has risen.
  std::function<void(const SolvedNode&)> on_bound;
};

class NodeSolver {
 public:
  virtual ~NodeSolver() = default;

  virtual SolvedNode solve(Node node, const Goal& goal) = 0;

  virtual const Reformulation& reformulation() const = 0;
  virtual const Deadline& deadline() const = 0;
  // Of all solves so far.
  virtual Work work() const = 0;
};

}  // namespace cleave
