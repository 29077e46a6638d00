// Makes a cut that was computed in floating point safe to add to an LP. Every change only weakens it.
#pragma once

#include <span>

#include "cleave/model.h"

namespace cleave {

// Rewrites `cut.terms * x <= cut.upper`. Where a small factor makes it a row of integers on integer variables, it
// becomes exactly that row. Otherwise it is scaled to a largest coefficient near 1, tiny coefficients give way to their
// variables' bounds, and the side is relaxed by more than the rounding errors. False if the cut must be dropped.
bool make_safe(Row& cut, std::span<const Variable> variables);

}  // namespace cleave
