// The open nodes. The one with the least bound comes first, with bounds rounded to the objective's grid; among equals
// the newest does, so that the search goes deep where that costs nothing.
#pragma once

#include <cstdint>
#include <map>
#include <utility>

#include "branching/brancher.h"
#include "model/objective_grid.h"

namespace cleave {

class NodeQueue {
 public:
  explicit NodeQueue(const ObjectiveGrid& grid) : grid_(grid) {}

  void push(OpenNode open);
  OpenNode pop();
  // Drops the nodes that hold no solution worth the cutoff or less.
  void prune(double cutoff);

  bool empty() const { return nodes_.empty(); }
  std::int64_t size() const { return std::ssize(nodes_); }
  // The least rounded bound; infinite if there are no nodes.
  double bound() const { return nodes_.empty() ? kInfinity : nodes_.begin()->first.first; }

 private:
  ObjectiveGrid grid_;
  std::map<std::pair<double, std::int64_t>, OpenNode> nodes_;
  std::int64_t pushes_ = 0;
};

}  // namespace cleave
