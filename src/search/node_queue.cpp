#include "search/node_queue.h"

#include <iterator>

namespace cleave {

void NodeQueue::push(OpenNode open) {
  const std::pair key(grid_.round_up(open.node.bound), -++pushes_);
  nodes_.emplace(key, std::move(open));
}

OpenNode NodeQueue::pop() { return std::move(nodes_.extract(nodes_.begin()).mapped()); }

void NodeQueue::prune(double cutoff) {
  while (!nodes_.empty() && std::prev(nodes_.end())->first.first > cutoff) nodes_.erase(std::prev(nodes_.end()));
}

}  // namespace cleave
