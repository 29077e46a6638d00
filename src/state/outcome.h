// How a search ended, in the minimised objective.
#pragma once

#include <cstdint>
#include <map>
#include <string>

#include "cleave/model.h"

namespace cleave {

enum class Ending {
  kComplete,             // no better solution than the incumbent exists
  kUnboundedRelaxation,  // the model is unbounded or infeasible
  kDoubtful,             // numerical trouble left a part of the tree unsettled
  kDeadline,
  kOutOfMemory,  // an allocation failed
  kNodeLimit,
  kGapLimit,
};

// -infinity where not reached.
struct RootBounds {
  double lp = -kInfinity;
  double dantzig_wolfe = -kInfinity;
  double with_cuts = -kInfinity;
  std::map<std::string, double> cut_gains;  // by how much each family has lifted the master's value
};

struct Outcome {
  Ending ending = Ending::kComplete;
  double bound = kInfinity;  // on the solutions that beat the incumbent
  std::int64_t nodes = 0;
  RootBounds root;
  double root_seconds = 0;
  std::map<std::string, int> root_cuts;
};

}  // namespace cleave
