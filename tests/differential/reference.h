// What the referee says of a model, with the evidence checked.
#pragma once

#include <optional>
#include <vector>

#include "cleave/result.h"
#include "differential/models.h"

namespace cleave::testing {

struct RefereeAnswer {
  Status status = Status::kInfeasible;  // or kOptimal or kUnbounded; kNodeLimit if only a point is known
  std::vector<double> point;            // exactly feasible, unless the status is kInfeasible
  bool has_ray = false;                 // the objective improves without end along a direction of the relaxation
};

// The referee errs on large numbers too. So its answer gives way to a better point that passes the check: the planted
// one, or its own within narrower bounds. Empty if there is no such point and the referee gives no checked answer.
// Without `ask_as_given`, for a model on which the referee has crashed or hung, only those points are tried.
std::optional<RefereeAnswer> find_reference(const Sample& sample, bool ask_as_given);

}  // namespace cleave::testing
