// Turns away what no later part is prepared for. Each function throws InputError.
#pragma once

#include "cleave/decomposition.h"
#include "cleave/model.h"

namespace cleave {

// Crossed bounds pass: they make a model infeasible, not malformed.
void validate(const Model& model);
void validate(const Decomposition& decomposition, const Model& model);

}  // namespace cleave
