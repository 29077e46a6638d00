#include "cuts/original/families/conflict_graph.h"

#include <algorithm>
#include <queue>

#include "model/numerics.h"
#include "model/sparse.h"

namespace cleave {
namespace {

constexpr double kMinConflictViolation = 1e-3;  // a weaker cut would hardly move the bound
constexpr double kEdgeCost = 1e-5;              // prefers short cycles, whose cuts are stronger
constexpr int kMaxSeeds = 500;                  // variables from which a search starts

int literal_of(const KnapsackRow::Item& item) { return 2 * item.variable + (item.sign < 0 ? 1 : 0); }

// The vertices of the lightest closed walk of odd length through `start`, if it weighs less than 1. It is a shortest
// path between the two copies of `start` in the graph that also tracks a walk's parity.
std::vector<int> light_odd_walk(const std::vector<SparseVector>& edges, int start, Budget& budget) {
  std::vector<double> distance(2 * edges.size(), 1 - 2 * kMinConflictViolation);
  std::vector<int> previous(2 * edges.size(), -1);
  budget.charge(2 * count(edges));
  using Entry = std::pair<double, int>;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
  queue.emplace(distance[2 * start] = 0, 2 * start);
  const int goal = 2 * start + 1;
  while (!queue.empty() && queue.top().second != goal) {
    const auto [reached, state] = queue.top();
    queue.pop();
    if (reached > distance[state]) continue;
    budget.charge(50 + 4 * count(edges[state / 2]));
    for (const auto& [vertex, weight] : edges[state / 2]) {
      const int next = 2 * vertex + 1 - state % 2;
      if (reached + weight >= distance[next]) continue;
      previous[next] = state;
      queue.emplace(distance[next] = reached + weight, next);
    }
  }
  std::vector<int> walk;
  for (int state = goal; previous[state] >= 0; state = previous[state]) walk.push_back(state / 2);
  return walk;
}

}  // namespace

LiteralGraph::LiteralGraph(std::span<const KnapsackRow> knapsacks, int variable_count)
    : literals_(2 * variable_count), conflicts_(2 * variable_count) {
  for (const KnapsackRow& knapsack : knapsacks) {
    std::vector<KnapsackRow::Item> binaries = knapsack.items;
    std::erase_if(binaries, [](const auto& item) { return !item.binary(); });
    if (binaries.size() < 2 || binaries[0].weight + binaries[1].weight <= knapsack.capacity) continue;
    std::vector<int> list;
    int length = count(binaries);
    for (const KnapsackRow::Item& item : binaries) {
      while (length > 0 && item.weight + binaries[length - 1].weight <= knapsack.capacity) --length;
      if (length == 0) break;
      const int literal = literal_of(item);
      list.push_back(literal);
      literals_[literal] = item;
      conflicts_[literal].push_back({count(lists_), length});
    }
    lists_.push_back(std::move(list));
  }
}

std::vector<int> LiteralGraph::fractional_literals(std::span<const double> x) const {
  std::vector<int> fractional;
  for (int literal = 0; literal < count(literals_); ++literal) {
    if (!conflicts_[literal].empty() && !is_integral(x[literal / 2])) fractional.push_back(literal);
  }
  std::ranges::stable_sort(fractional, {}, [&](int literal) { return -fractionality(x[literal / 2]); });
  return fractional;
}

std::vector<int> LiteralGraph::neighbours(int literal, Budget& budget) const {
  std::vector<int> found;
  if (!conflicts_[literal ^ 1].empty()) found.push_back(literal ^ 1);
  for (const auto& [list, length] : conflicts_[literal]) {
    found.insert(found.end(), lists_[list].begin(), lists_[list].begin() + length);
  }
  budget.charge(50 + 20 * count(found));
  std::ranges::sort(found);
  found.erase(std::unique(found.begin(), found.end()), found.end());
  std::erase(found, literal);
  return found;
}

Row LiteralGraph::at_most(int side, std::span<const int> literals) const {
  Row cut{{}, -kInfinity, static_cast<double>(side)};
  for (const int literal : literals) literals_[literal].add_to(cut, 1);
  normalize(cut.terms);
  return cut;
}

// Empty unless the clique is violated.
std::vector<int> LiteralGraph::grow_clique(int seed, std::span<const double> x, Budget& budget) const {
  const auto amount = [&](int literal) { return literals_[literal].amount(x); };
  std::vector<int> clique = {seed}, candidates = neighbours(seed, budget);
  double weight = amount(seed);
  while (!budget.spent()) {
    double reachable = weight;
    for (const int literal : candidates) reachable += amount(literal);
    if (reachable <= 1 + kMinConflictViolation) break;
    if (candidates.empty()) return clique;
    clique.push_back(std::ranges::max(candidates, {}, amount));
    weight += amount(clique.back());
    std::vector<int> common;
    std::ranges::set_intersection(candidates, neighbours(clique.back(), budget), std::back_inserter(common));
    candidates = std::move(common);
  }
  return {};
}

std::vector<Row> LiteralGraph::clique_cuts(std::span<const double> x, Budget& budget) const {
  std::vector<Row> cuts;
  std::vector<bool> covered(literals_.size());
  int seeds = 0;
  for (const int seed : fractional_literals(x)) {
    if (covered[seed]) continue;
    if (++seeds > kMaxSeeds || budget.spent()) break;
    const std::vector<int> clique = grow_clique(seed, x, budget);
    for (const int literal : clique) covered[literal] = true;
    if (!clique.empty()) cuts.push_back(at_most(1, clique));
  }
  return cuts;
}

std::vector<Row> LiteralGraph::odd_cycle_cuts(std::span<const double> x, Budget& budget) const {
  const std::vector<int> vertices = fractional_literals(x);
  std::vector<int> vertex_of(literals_.size(), -1);
  for (int v = 0; v < count(vertices); ++v) vertex_of[vertices[v]] = v;
  std::vector<SparseVector> edges(vertices.size());
  for (int v = 0; v < count(vertices) && !budget.spent(); ++v) {
    for (const int other : neighbours(vertices[v], budget)) {
      const double slack = 1 - literals_[vertices[v]].amount(x) - literals_[other].amount(x);
      // A small cost for each edge prefers short cycles.
      if (vertex_of[other] >= 0) edges[v].push_back({vertex_of[other], std::max(0.0, slack) + kEdgeCost});
    }
  }
  std::vector<Row> cuts;
  std::vector<bool> covered(vertices.size());
  for (int start = 0; start < std::min(count(vertices), kMaxSeeds) && !budget.spent(); ++start) {
    if (covered[start]) continue;
    std::vector<int> walk = light_odd_walk(edges, start, budget);
    for (int& vertex : walk) {
      covered[vertex] = true;
      vertex = vertices[vertex];
    }
    if (!walk.empty()) cuts.push_back(at_most(count(walk) / 2, walk));
  }
  return cuts;
}

}  // namespace cleave
