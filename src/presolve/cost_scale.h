// Brings costs to an ordinary size.
#pragma once

#include "cleave/model.h"

namespace cleave {

// The LP engine's tolerances are absolute, and would take a tiny cost for 0. So the costs are scaled until the largest
// has an ordinary size and, as far as that allows, the median has too and the smallest is well above them. Returns the
// factor, which is a power of two and so loses no digit.
double cost_factor(const Model& model);

Model with_scaled_costs(Model model, double factor);

}  // namespace cleave
