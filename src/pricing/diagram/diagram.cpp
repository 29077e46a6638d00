#include "pricing/diagram/diagram.h"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <functional>
#include <memory>
#include <queue>

#include "model/sparse.h"
#include "pricing/diagram/sweep.h"

namespace cleave::diagram {
namespace {

// These keep compiling below about a tenth of a second, and a diagram below two megabytes.
constexpr int kMostStatesInLayer = 30'000;
constexpr Work kMostCompileWork = 150'000'000;
constexpr int kMostNodes = 200'000;
constexpr std::int64_t kMostTransitions = 500'000;  // of the sweep, at 64 bytes each

}  // namespace

std::optional<Diagram> Diagram::compile(const KnapsackRows& rows, const Deadline& deadline, Work& work) {
  const int layers = count(rows.order);
  if (std::int64_t{layers} * Sweep::chunks_for(rows, rows.order) > kMostTransitions) return std::nullopt;
  const Sweep sweep(rows, rows.order, rows.capacities);
  const Work work_limit = work + kMostCompileWork;
  std::vector<std::vector<Node>> arcs(layers);
  StateSet states, next;
  states.reset(sweep.chunks(), 1);
  states.insert();
  for (int layer = 0; layer < layers; ++layer) {
    work += states.size() * Work{30 + 8 * sweep.chunks()};
    if (states.size() > kMostStatesInLayer || work > work_limit || deadline.expired()) return std::nullopt;
    next.reset(sweep.chunks(), 2 * states.size());
    arcs[layer].resize(states.size());
    for (int s = 0; s < states.size(); ++s) {
      if (sweep.step(layer, states[s], false, next.draft())) arcs[layer][s].left = 1 + next.insert();
      if (sweep.step(layer, states[s], true, next.draft())) arcs[layer][s].taken = 1 + next.insert();
    }
    std::swap(states, next);
  }

  Diagram diagram = reduce(arcs);
  if (diagram.size() > kMostNodes) return std::nullopt;
  diagram.nodes_.shrink_to_fit();
  return diagram;
}

Diagram Diagram::reduce(const std::vector<std::vector<Node>>& states) {
  Diagram diagram(count(states));
  std::vector<int> nodes{kDeadEnd, kGoal};
  for (int layer = count(states) - 1; layer >= 0; --layer) nodes = diagram.add_layer(layer, states[layer], nodes);
  diagram.root_ = nodes[1];
  return diagram;
}

// `below` has the node that each arc leads to; the result is the same for the layer above. States with the same
// completions share a node, and one that cannot take the variable gets none.
std::vector<int> Diagram::add_layer(int layer, std::span<const Node> arcs, std::span<const int> below) {
  std::vector<int> result{kDeadEnd};
  result.reserve(arcs.size() + 1);
  const std::size_t candidates =
      std::ranges::count_if(arcs, [&](const Node& arc) { return below[arc.taken] != kDeadEnd; });
  std::vector<int> table(std::bit_ceil(2 * candidates + 1), kDeadEnd);
  for (const Node& arc : arcs) {
    const Node node{below[arc.left], below[arc.taken]};
    if (node.taken == kDeadEnd) {
      result.push_back(node.left);
      continue;
    }
    const auto same = [&](int other) { return nodes_[other].left == node.left && nodes_[other].taken == node.taken; };
    std::size_t place = mix(mix(0, node.left), node.taken) & (table.size() - 1);
    while (table[place] != kDeadEnd && !same(table[place])) place = (place + 1) & (table.size() - 1);
    if (table[place] == kDeadEnd) {
      table[place] = size();
      nodes_.push_back(node);
    }
    result.push_back(table[place]);
  }
  ends_[layer] = size();
  return result;
}

Diagram Diagram::restricted(std::span<const Fixing> fixings) const {
  // An arc from layer k to a node below floors[k + 1] would skip a variable that is fixed at 1.
  std::vector<int> floors(ends_.size(), 0);
  for (int k = layer_count() - 1; k >= 0; --k) floors[k] = fixings[k] == Fixing::kOne ? ends_[k + 1] : floors[k + 1];
  const auto allowed_arcs = [&](int layer, const Node& node) {
    const bool left = fixings[layer] != Fixing::kOne && node.left >= floors[layer + 1];
    const bool taken = fixings[layer] != Fixing::kZero && node.taken >= floors[layer + 1];
    return Node{left ? node.left : kDeadEnd, taken ? node.taken : kDeadEnd};
  };
  const int root = root_ >= floors[0] ? root_ : kDeadEnd;
  std::vector<char> reached(nodes_.size());
  reached[root] = 1;
  for (int layer = 0; layer < layer_count(); ++layer) {
    for (int n = ends_[layer + 1]; n < ends_[layer]; ++n) {
      if (reached[n] == 0) continue;
      const Node arcs = allowed_arcs(layer, nodes_[n]);
      reached[arcs.left] = reached[arcs.taken] = 1;
    }
  }

  Diagram result(layer_count());
  std::vector<int> image(nodes_.size(), kDeadEnd);
  image[kGoal] = kGoal;
  for (int layer = layer_count() - 1; layer >= 0; --layer) {
    for (int n = ends_[layer + 1]; n < ends_[layer]; ++n) {
      if (reached[n] == 0) continue;
      const Node arcs = allowed_arcs(layer, nodes_[n]);
      image[n] = image[arcs.taken] == kDeadEnd ? image[arcs.left] : result.size();
      if (image[n] == result.size()) result.nodes_.push_back({image[arcs.left], image[arcs.taken]});
    }
    result.ends_[layer] = result.size();
  }
  result.root_ = image[root];
  return result;
}

// From each node to the goal.
void Diagram::find_distances(std::span<const double> costs, double* distances) const {
  distances[kDeadEnd] = kInfinity;
  distances[kGoal] = 0;
  const Node* nodes = nodes_.data();
  for (int layer = layer_count() - 1; layer >= 0; --layer) {
    const double cost = costs[layer];
    for (int n = ends_[layer + 1], end = ends_[layer]; n < end; ++n) {
      distances[n] = std::min(distances[nodes[n].left], cost + distances[nodes[n].taken]);
    }
  }
}

std::vector<double> Diagram::distances(std::span<const double> costs) const {
  std::vector<double> found(nodes_.size());
  find_distances(costs, found.data());
  return found;
}

std::vector<Diagram::Path> Diagram::short_paths(std::span<const double> costs, int most) const {
  if (root_ == kDeadEnd) return {};
  const auto distances = std::make_unique_for_overwrite<double[]>(nodes_.size());
  find_distances(costs, distances.get());
  std::vector<std::pair<double, int>> detours;  // the extra cost of a node's worse arc, and the node
  const auto follow = [&](int detour) {
    Path path;
    for (int n = root_, layer = 0; n != kGoal;) {
      while (n < ends_[layer + 1]) ++layer;
      const double saving = distances[nodes_[n].left] - (costs[layer] + distances[nodes_[n].taken]);
      if (detour == kDeadEnd && saving < kInfinity) detours.emplace_back(std::abs(saving), n);
      const bool take = (saving > 0) != (n == detour);
      if (take) {
        path.taken.push_back(layer);
        path.value += costs[layer];
      }
      n = take ? nodes_[n].taken : nodes_[n].left;
    }
    return path;
  };
  std::vector<Path> paths{follow(kDeadEnd)};
  const int extra = std::clamp(most - 1, 0, count(detours));
  std::ranges::partial_sort(detours, detours.begin() + extra);
  for (int k = 0; k < extra; ++k) paths.push_back(follow(detours[k].second));
  return paths;
}

Diagram::Marginals Diagram::marginals(std::span<const double> costs) const {
  const int layers = layer_count();
  std::vector<double> to_goal(nodes_.size());
  find_distances(costs, to_goal.data());
  Marginals result{std::vector(layers, kInfinity), std::vector(layers, kInfinity)};
  std::vector<int> layer_of(nodes_.size(), layers);
  for (int k = 0; k < layers; ++k) std::fill(layer_of.begin() + ends_[k + 1], layer_of.begin() + ends_[k], k);

  std::vector<double> from_root(nodes_.size(), kInfinity);
  std::vector<double> entering(layers + 1, kInfinity);  // the best path over the arcs so far, by the layer they enter
  // Those of them that may skip the current layer, the shortest first, each with the layer that it enters.
  std::priority_queue<std::pair<double, int>, std::vector<std::pair<double, int>>, std::greater<>> skipping;
  skipping.emplace(kInfinity, layers);
  const auto relax = [&](int head, double distance) {
    from_root[head] = std::min(from_root[head], distance);
    const double length = distance + to_goal[head];
    if (length < entering[layer_of[head]]) {
      entering[layer_of[head]] = length;
      skipping.emplace(length, layer_of[head]);
    }
    return length;
  };
  relax(root_, 0);
  for (int layer = 0; layer < layers; ++layer) {
    while (skipping.top().second <= layer) skipping.pop();
    double left = skipping.top().first;
    for (int n = ends_[layer + 1]; n < ends_[layer]; ++n) {
      left = std::min(left, relax(nodes_[n].left, from_root[n]));
      result.taken[layer] = std::min(result.taken[layer], relax(nodes_[n].taken, from_root[n] + costs[layer]));
    }
    result.left[layer] = left;
  }
  return result;
}

}  // namespace cleave::diagram
