// The part of a conflict graph that is worth searching under given profits.
#pragma once

#include <span>
#include <vector>

#include "pricing/stable_set/conflict_graph.h"

namespace cleave::stable_set {

// Its vertices are numbered anew, by rising weight.
struct WeightedGraph {
  // The subgraph of those `candidates` whose profit is positive.
  WeightedGraph(const ConflictGraph& graph, const VertexSet& candidates, std::span<const double> profits);

  int size() const { return static_cast<int>(vertex_ids.size()); }

  std::vector<int> vertex_ids;  // in the conflict graph
  std::vector<double> weights;
  std::vector<VertexSet> neighbours;
};

struct StableSet {
  VertexSet vertices;
  double weight = 0;
};

}  // namespace cleave::stable_set
