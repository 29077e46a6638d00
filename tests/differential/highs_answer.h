// What HiGHS says of a model, with the evidence checked.
#pragma once

#include <optional>
#include <vector>

#include "cleave/model.h"
#include "cleave/result.h"

namespace cleave::testing {

struct HighsAnswer {
  Status status = Status::kInfeasible;  // or kOptimal or kUnbounded
  std::vector<double> point;            // exactly feasible, unless the status is kInfeasible
  bool has_ray = false;                 // the objective improves without end along a direction of the relaxation
};

// Empty if HiGHS does not finish, or if its solution or ray fails the check.
std::optional<HighsAnswer> ask_highs(const Model& model);

}  // namespace cleave::testing
