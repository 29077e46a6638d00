// Turns away what no later part is prepared for. Each `validate` throws InputError.
#pragma once

#include <string>
#include <vector>

#include "cleave/decomposition.h"
#include "cleave/model.h"

namespace cleave {

// Crossed bounds pass: they make a model infeasible, not malformed.
void validate(const Model& model);
void validate(const Decomposition& decomposition, const Model& model);

// False for NaN, and for a number too large for the LP engine.
bool is_usable(double value);

// How a message refers to a row or variable: "row 'NAME'", or "row 7" where there are no names.
std::string label(const char* kind, const std::vector<std::string>& names, int index);

}  // namespace cleave
