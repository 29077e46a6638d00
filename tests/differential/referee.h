// The solver that Cleave is compared with. Each build links the one of referees/ that it does not itself rely on first.
#pragma once

#include <vector>

#include "cleave/result.h"

namespace cleave::testing {

struct RefereeRun {
  Status status = Status::kNodeLimit;  // or kOptimal or kInfeasible
  std::vector<double> x;               // one value a variable, unchecked
};

RefereeRun run_referee(const Model& model, bool presolve);

}  // namespace cleave::testing
