// Checks of a point that share no code with the solver.
#pragma once

#include <span>

#include "cleave/model.h"

namespace cleave::testing {

// Within the tolerances that Cleave promises.
bool is_tolerable(const Model& model, std::span<const double> x);

// Feasible but for rounding. Only such a point can prove a solver wrong.
bool is_exact(const Model& model, std::span<const double> x);

struct Value {
  double sum = 0;
  double magnitude = 0;  // of its terms
};

Value objective_at(const Model& model, std::span<const double> x);

}  // namespace cleave::testing
