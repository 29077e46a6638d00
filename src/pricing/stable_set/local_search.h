// Heavy stable sets, quickly and without proof.
#pragma once

#include <vector>

#include "base/effort.h"
#include "pricing/stable_set/weighted_graph.h"

namespace cleave::stable_set {

// Up to `starts` stable sets that no simple exchange improves. Each is grown greedily from the heaviest vertex that
// is in none of the earlier ones, so they vary. Adds its work to `work`.
std::vector<VertexSet> locally_best_sets(const WeightedGraph& graph, int starts, Work& work);

}  // namespace cleave::stable_set
