// Where column generation starts: at the duals of the compact model's LP relaxation.
#pragma once

#include <limits>
#include <utility>

#include "master/column_generation.h"
#include "reformulation/compact_relaxation.h"

namespace cleave {

struct RootStart {
  Node node;
  double lp_bound = -kInfinity;  // if the LP was solved
  Work lp_work = 0;
};

inline RootStart start_root(ColumnGeneration& generation, int lp_iterations = std::numeric_limits<int>::max()) {
  CompactRelaxation lp = solve_compact_relaxation(generation.reformulation(), generation.deadline(), lp_iterations);
  return {generation.make_root(std::move(lp.duals)), lp.value, lp.work};
}

}  // namespace cleave
