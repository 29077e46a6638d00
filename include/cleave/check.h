// Checks a solution against a model's rows, bounds and integrality; docs/numerics.md gives the tolerances.
#pragma once

#include <vector>

#include "cleave/error.h"
#include "cleave/model.h"
#include "cleave/options.h"

namespace cleave {

struct Violation {
  enum class Kind { kRow, kBound, kIntegrality };

  Kind kind = Kind::kRow;
  int index = 0;      // of the row or the variable
  double value = 0;   // the row's activity or the variable's value
  double amount = 0;  // as the tolerances measure it
};

struct SolutionCheck {
  double objective = 0;               // in the model's own sense, with its constant
  std::vector<Violation> violations;  // the worst first; empty if the solution is feasible
};

// Of the options, only the settings tolerance.feasibility and tolerance.integrality count. Throws InputError for an
// invalid model or setting, and unless `values` has one finite number for each variable.
SolutionCheck check_solution(const Model& model, const std::vector<double>& values, const Options& options = {});

}  // namespace cleave
