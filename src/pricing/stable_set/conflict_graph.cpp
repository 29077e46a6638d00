#include "pricing/stable_set/conflict_graph.h"

#include <algorithm>
#include <numeric>

#include "model/numerics.h"
#include "model/sparse.h"

namespace cleave::stable_set {
namespace {

// What one side of a row says about its binary variables.
struct RowLogic {
  std::vector<int> forbidden;  // cannot be 1
  std::vector<int> members;    // the other variables of positive weight
  int head = -1;               // if not negative, each member implies this variable
  bool is_clique = false;      // at most one member can be 1

  // Reads sign * terms * x <= side. False if that says more than the fields can.
  bool read(const SparseVector& terms, double sign, double side);
};

bool RowLogic::read(const SparseVector& terms, double sign, double side) {
  forbidden.clear();
  members.clear();
  head = -1;
  is_clique = false;
  side += kZeroTolerance;
  double total = 0;
  for (const Term& term : terms) total += std::max(0.0, sign * term.value);
  if (total <= side) return true;
  if (side < 0) return false;

  double capacity = side;  // when the head is 1
  for (const auto& [j, value] : terms) {
    if (sign * value >= 0) continue;
    if (head >= 0) return false;
    head = j;
    capacity -= sign * value;
  }
  double lightest = kInfinity;
  double lightest_pair = kInfinity;
  total = 0;
  for (const auto& [j, value] : terms) {
    const double weight = sign * value;
    if (weight > capacity) forbidden.push_back(j);
    if (weight > capacity || weight <= 0) continue;
    if (head >= 0 && weight <= side) return false;
    members.push_back(j);
    lightest_pair = std::min(lightest_pair, lightest + weight);
    lightest = std::min(lightest, weight);
    total += weight;
  }
  is_clique = total > capacity;
  return !is_clique || lightest_pair > capacity;
}

// Calls `use(logic)` for both sides of each row. False as soon as a side cannot be read, or `use` returns false.
template <typename Use>
bool read_logic(std::span<const Row> rows, Use use) {
  RowLogic logic;
  return std::ranges::all_of(rows, [&](const Row& row) {
    return logic.read(row.terms, 1, row.upper) && use(logic) && logic.read(row.terms, -1, -row.lower) && use(logic);
  });
}

}  // namespace

bool is_stable_set_block(const Mip& block) {
  bool has_conflict = false;
  int on_off = -1;
  const auto note = [&](const RowLogic& logic) {
    has_conflict = has_conflict || logic.is_clique;
    if (logic.head < 0 || logic.members.empty()) return true;
    if (on_off < 0) on_off = logic.head;
    return logic.head == on_off;
  };
  return has_only_binaries(block) && read_logic(block.rows, note) && has_conflict;
}

ConflictGraph::ConflictGraph(const Mip& block)
    : vertex_of_(block.variables.size()),
      vertices_(VertexSet::all(block.variable_count())),
      neighbours_(block.variables.size(), VertexSet(block.variable_count())) {
  std::iota(vertex_of_.begin(), vertex_of_.end(), 0);
  add_rows(block.rows);
}

std::optional<ConflictGraph> ConflictGraph::within(const BlockDomain& domain) const {
  ConflictGraph graph = *this;
  if (!graph.add_rows(domain.rows)) return std::nullopt;
  while (graph.merge_equal_pair()) {
  }
  return graph;
}

bool ConflictGraph::add_rows(std::span<const Row> rows) {
  return read_logic(rows, [&](const RowLogic& logic) {
    for (const int v : logic.forbidden) vertices_.erase(v);
    VertexSet members(size());
    for (const int v : logic.members) {
      members.insert(v);
      if (logic.head >= 0) imply(v, logic.head);
    }
    if (logic.is_clique) members.for_each([&](int v) { (neighbours_[v] |= members).erase(v); });
    return true;
  });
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

}  // namespace cleave::stable_set
