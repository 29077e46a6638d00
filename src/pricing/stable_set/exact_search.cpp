#include "pricing/stable_set/exact_search.h"

#include <algorithm>

#include "model/sparse.h"

namespace cleave::stable_set {
namespace {

constexpr double kSparseDensity = 0.12;  // in denser graphs, reductions cost more than they save
// A set must be better by more than this, or the search would visit every tie. It is far below the optimality
// tolerance.
constexpr double kTie = 1e-11;
constexpr Work kPollingInterval = 100'000;  // between readings of the clock

}  // namespace

std::optional<StableSet> ExactSearch::run(double threshold) {
  const VertexSet all = VertexSet::all(graph_.size());
  // Terms couple vertices that are not adjacent, so the reductions and the components do not hold under them.
  return duals_.empty() ? reduce(all, graph_.weights, threshold) : enumerate(all, graph_.weights, threshold);
}

bool ExactSearch::must_stop() {
  if (work_ >= next_poll_) {
    next_poll_ = std::min(work_ + kPollingInterval, work_limit_);
    stopped_ = stopped_ || work_ >= work_limit_ || deadline_.expired();
  }
  return stopped_;
}

// Pushes the vertices on `covered_` in the order in which their weight is used up.
void ExactSearch::cover(const VertexSet& vertices, Weights weights) {
  vertices.for_each([&](int v) { uncovered_[v] = weights[v]; });
  double bound = 0;
  for (VertexSet open = vertices; !open.empty();) {
    int size = 0;
    double share = kInfinity;
    VertexSet common = open;
    for (int v = common.first(); v >= 0; v = common.first()) {
      clique_[size++] = v;
      share = std::min(share, uncovered_[v]);
      common &= graph_.neighbours[v];
    }
    bound += share;
    for (const int v : std::span(clique_).first(size)) {
      uncovered_[v] -= share;
      if (uncovered_[v] > 0) continue;
      open.erase(v);
      covered_.push_back({v, bound});
    }
    work_ += 15 + 6 * size;
  }
}

double ExactSearch::cover_bound(const VertexSet& vertices, Weights weights) {
  cover(vertices, weights);
  const double bound = covered_.empty() ? 0 : covered_.back().bound;
  covered_.clear();
  return bound;
}

std::optional<StableSet> ExactSearch::enumerate(const VertexSet& vertices, Weights weights, double threshold) {
  current_ = VertexSet(graph_.size());
  best_ = {current_, threshold};
  extend(vertices, weights, 0);
  return best_.weight > threshold ? std::optional(best_) : std::nullopt;
}

void ExactSearch::extend(VertexSet candidates, Weights weights, double weight) {
  if (weight > best_.weight) best_ = {current_, weight};
  const int start = count(covered_);
  cover(candidates, weights);
  for (int k = count(covered_) - 1; k >= start && weight + covered_[k].bound > best_.weight + kTie; --k) {
    if (must_stop()) break;
    const int v = covered_[k].vertex;
    candidates.erase(v);
    current_.insert(v);
    const double gain = weights[v] - duals_.add(graph_.vertex_ids[v]);
    extend(candidates - graph_.neighbours[v], weights, weight + gain);
    duals_.remove(graph_.vertex_ids[v]);
    current_.erase(v);
    work_ += duals_.empty() ? 30 : 80;
  }
  covered_.resize(start);
}

std::optional<StableSet> ExactSearch::reduce(VertexSet vertices, Weights weights, double threshold) {
  if (must_stop()) return std::nullopt;
  std::vector<double> reduced(weights.begin(), weights.end());
  std::vector<int> folded;
  double gain = 0;
  for (VertexSet pending = vertices; !pending.empty(); pending &= vertices) {
    const int v = pending.first();
    pending.erase(v);
    const VertexSet before = vertices;
    if (!fold(v, vertices, reduced)) continue;
    folded.push_back(v);
    gain += reduced[v];
    (before - vertices).for_each([&](int u) { pending |= graph_.neighbours[u]; });
  }
  std::optional<StableSet> set = split(vertices, reduced, threshold - gain);
  if (!set) return std::nullopt;
  std::for_each(folded.rbegin(), folded.rend(), [&](int v) {
    if (!set->vertices.intersects(graph_.neighbours[v])) set->vertices.insert(v);
  });
  set->weight += gain;
  return set;
}

// If `v` outweighs its neighbours, or they form a clique, some best set has `v` unless it has one of them. Then `v` is
// counted as taken, and taking a neighbour means giving its weight back.
bool ExactSearch::fold(int v, VertexSet& vertices, std::span<double> weights) {
  const VertexSet around = vertices & graph_.neighbours[v];
  double total = 0;
  VertexSet rest = around;
  bool clique = true;
  for (int u = rest.first(); u >= 0 && (clique || total <= weights[v]); u = rest.first()) {
    rest.erase(u);
    total += weights[u];
    clique = clique && (rest - graph_.neighbours[u]).empty();
    work_ += 12;
  }
  work_ += 25;
  if (!clique && total > weights[v]) return false;
  vertices.erase(v);
  around.for_each([&](int u) {
    weights[u] -= weights[v];
    if (weights[u] <= 0) vertices.erase(u);
  });
  return true;
}

std::optional<StableSet> ExactSearch::split(const VertexSet& vertices, Weights weights, double threshold) {
  if (vertices.empty()) return threshold < 0 ? std::optional(StableSet{vertices, 0}) : std::nullopt;
  VertexSet unreached = vertices;
  VertexSet frontier(graph_.size());
  frontier.insert(vertices.first());
  for (int v = frontier.first(); v >= 0; v = frontier.first()) {
    unreached.erase(v);
    (frontier |= graph_.neighbours[v]) &= unreached;
    work_ += 8;
  }
  if (unreached.empty()) return branch(vertices, weights, threshold);

  const VertexSet smaller = 2 * unreached.size() < vertices.size() ? unreached : vertices - unreached;
  const std::optional<StableSet> first = split(smaller, weights, 0);
  if (!first) return split(vertices - smaller, weights, threshold);
  const std::optional<StableSet> second = split(vertices - smaller, weights, threshold - first->weight);
  if (!second) return std::nullopt;
  return StableSet{first->vertices | second->vertices, first->weight + second->weight};
}

std::optional<StableSet> ExactSearch::branch(VertexSet vertices, Weights weights, double threshold) {
  std::pair<int, int> densest{0, 0};  // the greatest degree, and its vertex
  int degrees = 0;
  vertices.for_each([&](int v) {
    const int degree = (vertices & graph_.neighbours[v]).size();
    densest = std::max(densest, {degree, v});
    degrees += degree;
  });
  const int size = vertices.size();
  work_ += 15 * size;
  if (degrees > kSparseDensity * size * size) return enumerate(vertices, weights, threshold);
  if (cover_bound(vertices, weights) <= threshold + kTie) return std::nullopt;

  const int v = densest.second;
  vertices.erase(v);
  const std::optional<StableSet> without = reduce(vertices, weights, threshold);
  if (without) threshold = without->weight;
  std::optional<StableSet> with = reduce(vertices - graph_.neighbours[v], weights, threshold - weights[v]);
  if (!with) return without;
  with->vertices.insert(v);
  with->weight += weights[v];
  return with;
}

}  // namespace cleave::stable_set
