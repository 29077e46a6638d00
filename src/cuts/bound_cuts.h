// A Lagrangian bound as rows of the compact model; tighten.h gives the reasoning.
#pragma once

#include <vector>

#include "master/column_generation.h"

namespace cleave {

// Rows on the original variables under which the LP relaxation is worth at least `bound`.
struct Certificate {
  std::vector<Row> rows;
  double bound = -kInfinity;
};

// `relaxation` is the outcome of `generation`'s last solve, which must have run without propagation.
Certificate certify(ColumnGeneration& generation, const Relaxation& relaxation);

}  // namespace cleave
