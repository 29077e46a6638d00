#include "tree/node_queue.h"

#include <algorithm>
#include <iterator>

namespace cleave {

void NodeQueue::push(OpenNode open) {
  if (saves_memory_) {
    stack_.push_back(std::move(open));
    return;
  }
  const std::pair key(grid_.round_up(open.node.bound), -++pushes_);
  nodes_.emplace(key, std::move(open));
}

void NodeQueue::push(std::vector<OpenNode> nodes) {
  for (; !nodes.empty(); nodes.pop_back()) push(std::move(nodes.back()));
}

OpenNode NodeQueue::pop() {
  if (stack_.empty()) return std::move(nodes_.extract(nodes_.begin()).mapped());
  OpenNode newest = std::move(stack_.back());
  stack_.pop_back();
  return newest;
}

void NodeQueue::prune(double cutoff) {
  while (!nodes_.empty() && std::prev(nodes_.end())->first.first > cutoff) nodes_.erase(std::prev(nodes_.end()));
  std::erase_if(stack_, [&](const OpenNode& open) { return grid_.round_up(open.node.bound) > cutoff; });
}

void NodeQueue::save_memory(const std::shared_ptr<const WarmStart>& root_start) {
  saves_memory_ = true;
  for (auto& entry : nodes_) entry.second.node.start = root_start;
}

double NodeQueue::bound() const {
  double least = nodes_.empty() ? kInfinity : nodes_.begin()->first.first;
  for (const OpenNode& open : stack_) least = std::min(least, grid_.round_up(open.node.bound));
  return least;
}

std::vector<OpenNode> NodeQueue::nodes() const {
  std::vector<OpenNode> all(stack_.rbegin(), stack_.rend());
  all.reserve(size());
  for (const auto& entry : nodes_) all.push_back(entry.second);
  return all;
}

}  // namespace cleave
