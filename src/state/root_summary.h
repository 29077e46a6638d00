// What a strategy's root has reached, in the minimised objective.
#pragma once

#include <map>
#include <string>

#include "cleave/model.h"

namespace cleave {

struct RootSummary {
  // -infinity where not reached.
  double lp = -kInfinity;
  double dantzig_wolfe = -kInfinity;
  double with_cuts = -kInfinity;
  std::map<std::string, int> cuts;          // how many each family has added
  std::map<std::string, double> cut_gains;  // by how much each family has lifted the master's value
  double seconds = 0;                       // from the start of the solve to the root's end
};

}  // namespace cleave
