// Finds rows that no integers can meet, such as 2 p - 2 q = 1. Branching never ends on those if the ranges are wide.
#pragma once

#include <span>

#include "model/mip.h"

namespace cleave {

// The greatest common divisor of numbers with up to six decimals, or 0.
double common_step(std::span<const double> numbers);

// Whether some integer variable has too many values for branching to try them all.
bool has_wide_integers(const Mip& mip);

// True only if `mip` has no solution. It looks at the rows whose free variables are all integers, with coefficients of
// few decimals: each row alone, and, where there are wide integers, the equations together.
bool violates_divisibility(const Mip& mip);

}  // namespace cleave
