// The open nodes. The one with the least bound comes first, with bounds rounded to the objective's grid; among equals
// the newest does, so that the search goes deep where that costs nothing.
#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <utility>
#include <vector>

#include "branching/brancher.h"
#include "model/objective_grid.h"

namespace cleave {

class NodeQueue {
 public:
  explicit NodeQueue(const ObjectiveGrid& grid) : grid_(grid) {}

  void push(OpenNode open);
  // Among equals, the first of them will come first.
  void push(std::vector<OpenNode> nodes);
  OpenNode pop();
  // Drops the nodes that hold no solution worth the cutoff or less.
  void prune(double cutoff);

  // Warm starts take most of a tree's memory, so the nodes trade theirs for the root's. From now on the newest node
  // always comes first, and the queue stops growing.
  void save_memory(const std::shared_ptr<const WarmStart>& root_start);
  bool saves_memory() const { return saves_memory_; }

  bool empty() const { return size() == 0; }
  std::int64_t size() const { return std::ssize(nodes_) + std::ssize(stack_); }
  // The least rounded bound; infinite if there are no nodes.
  double bound() const;
  // In the order in which they would come.
  std::vector<OpenNode> nodes() const;

 private:
  ObjectiveGrid grid_;
  std::map<std::pair<double, std::int64_t>, OpenNode> nodes_;
  std::vector<OpenNode> stack_;  // those pushed since `save_memory`
  std::int64_t pushes_ = 0;
  bool saves_memory_ = false;
};

}  // namespace cleave
