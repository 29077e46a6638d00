// What the user asks of an answer; docs/numerics.md has the details. The search itself always works with the constants
// of numerics.h. These decide which of its solutions count, and when it is done.
#pragma once

#include "model/numerics.h"

namespace cleave {

struct Accuracy {
  double feasibility = kFeasibilityTolerance;
  double integrality = kIntegralityTolerance;
  double optimality = kOptimalityTolerance;  // how far a proven bound may lie below an optimum, relative to max(1, it)

  // Whether `bound` proves a solution of this value optimal.
  bool closes(double bound, double value) const { return meets(bound, value, optimality); }

  bool is_tight() const {
    return feasibility < kFeasibilityTolerance || integrality < kIntegralityTolerance ||
           optimality < kOptimalityTolerance;
  }
};

}  // namespace cleave
