#include "pricing/stable_set/conflict_graph.h"

#include <algorithm>
#include <numeric>

#include "model/numerics.h"
#include "model/sparse.h"

namespace cleave {

ConflictGraph::ConflictGraph(int size)
    : vertex_of_(size), vertices_(VertexSet::all(size)), neighbours_(size, VertexSet(size)) {
  std::iota(vertex_of_.begin(), vertex_of_.end(), 0);
}

std::optional<ConflictGraph> ConflictGraph::of_block(const Mip& block) {
  const auto binary = [](const Variable& x) { return x.integer && x.lower >= 0 && x.upper <= 1; };
  if (block.variable_count() > VertexSet::kMostVertices || !std::ranges::all_of(block.variables, binary)) {
    return std::nullopt;
  }
  ConflictGraph graph(block.variable_count());
  for (const Row& row : block.rows) {
    if (!graph.add_row(row) || graph.implications_.size() > 1) return std::nullopt;
  }
  if (std::ranges::all_of(graph.neighbours_, &VertexSet::empty)) return std::nullopt;
  return graph;
}

std::optional<ConflictGraph> ConflictGraph::within(const BlockDomain& domain) const {
  ConflictGraph graph = *this;
  if (!std::ranges::all_of(domain.rows, [&](const Row& row) { return graph.add_row(row); })) return std::nullopt;
  while (graph.merge_equal_pair()) {
  }
  return graph;
}

bool ConflictGraph::add_row(const Row& row) {
  return add_inequality(row.terms, 1, row.upper) && add_inequality(row.terms, -1, -row.lower);
}

// For sign * terms * x <= side. One variable may have a negative weight, if the others need it.
bool ConflictGraph::add_inequality(const SparseVector& terms, double sign, double side) {
  side += kZeroTolerance;
  double total = 0;
  for (const Term& term : terms) total += std::max(0.0, sign * term.value);
  if (total <= side) return true;
  if (side < 0) return false;

  int head = -1;
  double capacity = side;
  for (const auto& [j, value] : terms) {
    if (sign * value >= 0) continue;
    if (head >= 0) return false;
    head = j;
    capacity -= sign * value;
  }
  VertexSet members(size());
  double lightest = kInfinity;
  double lightest_pair = kInfinity;
  total = 0;
  for (const auto& [j, value] : terms) {
    const double weight = sign * value;
    if (weight > capacity) vertices_.erase(j);
    if (weight > capacity || weight <= 0) continue;
    if (head >= 0 && weight <= side) return false;
    if (head >= 0) imply(j, head);
    members.insert(j);
    lightest_pair = std::min(lightest_pair, lightest + weight);
    lightest = std::min(lightest, weight);
    total += weight;
  }
  if (total <= capacity) return true;
  members.for_each([&](int v) { (neighbours_[v] |= members).erase(v); });
  return lightest_pair > capacity;
}

void ConflictGraph::imply(int tail, int head) {
  auto found = std::ranges::find(implications_, head, &Implication::head);
  if (found == implications_.end()) found = implications_.insert(found, {head, VertexSet(size())});
  found->tails.insert(tail);
}

// Merges two vertices that imply each other, if there are any.
bool ConflictGraph::merge_equal_pair() {
  for (auto gone = implications_.begin(); gone != implications_.end(); ++gone) {
    const auto kept = std::find_if(implications_.begin(), gone, [&](const Implication& other) {
      return other.tails.contains(gone->head) && gone->tails.contains(other.head);
    });
    if (kept == gone) continue;
    const int u = kept->head;
    const int v = gone->head;
    const auto rename = [&](VertexSet& set) {
      if (set.contains(v)) set.insert(u);
      set.erase(v);
    };
    if (!vertices_.contains(v) || neighbours_[u].contains(v)) vertices_.erase(u);
    vertices_.erase(v);
    std::ranges::replace(vertex_of_, v, u);
    neighbours_[u] |= neighbours_[v];
    std::ranges::for_each(neighbours_, rename);
    neighbours_[u].erase(u);
    kept->tails |= gone->tails;
    for (Implication& implication : implications_) rename(implication.tails);
    kept->tails.erase(u);
    implications_.erase(gone);
    return true;
  }
  return false;
}

}  // namespace cleave
