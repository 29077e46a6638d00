// Carries the root's bound into the model as given, so that any MIP solver can start from it.
//
// The bound is Lagrangian: the cost is a combination of master rows plus each block's pricing objective. So the LP
// relaxation reaches it once it has the cuts among those rows and, for each block, the reduced-cost cut
// pricing objective * x >= pricing bound  (Chen, Günlük and Lodi, "Recovering Dantzig-Wolfe bounds by cutting planes").
#pragma once

#include <optional>

#include "cleave/decomposition.h"
#include "cleave/error.h"
#include "cleave/model.h"
#include "cleave/options.h"

namespace cleave {

struct Tightened {
  Model model;  // the given one with the cuts as its last rows, and integer variables' bounds rounded
  int cuts = 0;
  // What its LP relaxation is proven to reach. Empty if the root is infeasible or unbounded, or time ran out first.
  std::optional<double> bound;
};

// Without blocks, all rows form the master. Of the options, the time and memory limits, `interrupt`, `threads`, `seed`
// and those on cuts count. Cuts on master variables cannot be written in the original ones, and are not sought. Throws
// InputError as `solve` does.
Tightened tighten(const Model& model, const Decomposition& decomposition, const Options& options = {});

}  // namespace cleave
