#include "pricing/stable_set/local_search.h"

#include "model/numerics.h"

namespace cleave::stable_set {
namespace {

class LocalSearch {
 public:
  LocalSearch(const WeightedGraph& graph, Work& work)
      : graph_(graph), all_(VertexSet::all(graph.size())), work_(work) {}

  VertexSet from(int seed) {
    members_ = VertexSet(graph_.size());
    members_.insert(seed);
    fill(all_ - graph_.neighbours[seed] - members_, members_);
    while (insert_heavier() || replace_by_several()) {
    }
    return members_;
  }

 private:
  // Adds a stable set of `free` vertices to `set`, the heaviest first, and returns its weight.
  double fill(VertexSet free, VertexSet& set) {
    double weight = 0;
    for (int v = free.last(); v >= 0; v = free.last()) {
      set.insert(v);
      weight += graph_.weights[v];
      (free -= graph_.neighbours[v]).erase(v);
      work_ += 10;
    }
    return weight;
  }

  // Takes each vertex that outweighs its neighbours in the set.
  bool insert_heavier() {
    bool improved = false;
    for (int v = graph_.size() - 1; v >= 0; --v) {
      if (members_.contains(v)) continue;
      double gain = graph_.weights[v];
      (members_ & graph_.neighbours[v]).for_each([&](int u) { gain -= graph_.weights[u]; });
      if (gain <= kZeroTolerance * graph_.weights[v]) continue;
      (members_ -= graph_.neighbours[v]).insert(v);
      improved = true;
    }
    work_ += 20 * graph_.size();
    return improved;
  }

  // Gives up one member for vertices that it alone keeps out.
  bool replace_by_several() {
    VertexSet once(graph_.size());
    VertexSet twice(graph_.size());
    members_.for_each([&](int v) {
      twice |= once & graph_.neighbours[v];
      once |= graph_.neighbours[v];
    });
    for (VertexSet untried = members_; !untried.empty();) {
      const int v = untried.first();
      untried.erase(v);
      VertexSet changed = members_;
      changed.erase(v);
      work_ += 40;
      if (fill(graph_.neighbours[v] - twice, changed) > graph_.weights[v] * (1 + kZeroTolerance)) {
        members_ = changed;
        return true;
      }
    }
    return false;
  }

  const WeightedGraph& graph_;
  VertexSet all_;
  VertexSet members_;
  Work& work_;
};

}  // namespace

std::vector<VertexSet> locally_best_sets(const WeightedGraph& graph, int starts, Work& work) {
  LocalSearch search(graph, work);
  std::vector<VertexSet> sets;
  VertexSet seeds = VertexSet::all(graph.size());
  for (int k = 0; k < starts && !seeds.empty(); ++k) {
    const int seed = seeds.last();
    sets.push_back(search.from(seed));
    (seeds -= sets.back()).erase(seed);
  }
  return sets;
}

}  // namespace cleave::stable_set
