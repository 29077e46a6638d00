// What the solution file's reader and `cleave check` share.
#pragma once

#include <span>

#include "cleave/model.h"

namespace cleave {

// In the model's own sense, with its constant.
double objective_value(const Model& model, std::span<const double> values);

}  // namespace cleave
