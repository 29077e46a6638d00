#include "master/node.h"

#include <utility>

namespace cleave {

void Node::decide(Decision decision) {
  path = std::make_shared<const DecisionPath>(DecisionPath{std::move(decision), std::move(path)});
}

void Node::add_cuts(std::span<const MasterRowPtr> cuts) {
  WarmStart extended = *start;
  for (const MasterRowPtr& cut : cuts) extended.rows.push_back({cut});
  start = std::make_shared<const WarmStart>(std::move(extended));
}

Node Node::child(Decision decision) const {
  Node result = *this;
  result.decide(std::move(decision));
  ++result.depth;
  return result;
}

}  // namespace cleave
