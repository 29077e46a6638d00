// The LP relaxation of the model as given. It is solved in the master's variables: by symmetry, identical blocks can
// all take the same values, so one block with scaled sides stands for its class.
#pragma once

#include <vector>

#include "lp/lp.h"
#include "reformulation/reformulation.h"

namespace cleave {

struct CompactRelaxation {
  LpStatus status = LpStatus::kFailed;
  double value = -kInfinity;  // if optimal
  std::vector<double> duals;  // of the master rows; zeros unless optimal
  Work work = 0;
};

CompactRelaxation solve_compact_relaxation(const Reformulation& reformulation, const Deadline& deadline,
                                           Work budget = kUnlimitedWork);

}  // namespace cleave
