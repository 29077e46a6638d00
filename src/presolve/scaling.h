// Brings rows to an ordinary size. The LP engine's tolerances are absolute: they would void a row of tiny coefficients,
// and ask the impossible of one whose coefficients are all huge.
#pragma once

#include "model/mip.h"

namespace cleave {

// The factors are powers of two, so the solutions stay exactly the same. Rows of an ordinary size stay as they are.
void scale_rows(Mip& mip);

}  // namespace cleave
