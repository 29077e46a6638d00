#include "master/node.h"

#include <utility>

namespace cleave {

DecisionPath::DecisionPath(Decision decision, std::shared_ptr<const DecisionPath> earlier)
    : last(std::move(decision)), before(std::move(earlier)) {}

// Recursion would overflow the stack in a very deep tree. So the outermost call releases the ancestors in a loop, and
// each that dies hands it the next.
DecisionPath::~DecisionPath() {
  thread_local std::shared_ptr<const DecisionPath>* next = nullptr;
  if (next != nullptr) {
    *next = std::move(before);
    return;
  }
  next = &before;
  while (before != nullptr) std::exchange(before, nullptr).reset();
  next = nullptr;
}

void Node::decide(Decision decision) {
  path = std::make_shared<const DecisionPath>(std::move(decision), std::move(path));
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
