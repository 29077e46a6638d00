#include "pricing/stable_set/weighted_graph.h"

#include <algorithm>

namespace cleave::stable_set {

WeightedGraph::WeightedGraph(const ConflictGraph& graph, const VertexSet& candidates, std::span<const double> profits) {
  VertexSet kept(graph.size());
  candidates.for_each([&](int v) {
    if (profits[v] <= 0) return;
    vertex_ids.push_back(v);
    kept.insert(v);
  });
  std::ranges::sort(vertex_ids, {}, [&](int v) { return std::pair(profits[v], v); });
  std::vector<int> number(graph.size());
  for (int k = 0; k < size(); ++k) number[vertex_ids[k]] = k;
  const VertexSet all = VertexSet::all(size());
  neighbours.reserve(vertex_ids.size());
  for (const int v : vertex_ids) {
    weights.push_back(profits[v]);
    // Translate whichever is smaller: the neighbours or the others.
    const bool dense = 2 * (kept & graph.neighbours(v)).size() > size();
    VertexSet translated(size());
    (dense ? kept - graph.neighbours(v) : kept & graph.neighbours(v)).for_each([&](int u) {
      translated.insert(number[u]);
    });
    neighbours.push_back(dense ? all - translated : translated);
  }
}

}  // namespace cleave::stable_set
