// What row multipliers prove about an LP, however they were found. This is how Clp's answers are checked. Only files in
// this folder include it.
#pragma once

#include "base/effort.h"

class ClpSimplex;

namespace cleave {

// The Lagrangian bound of the current duals, less its rounding error. Towards an infinite bound, a reduced cost near
// the dual tolerance counts as 0.
double dual_bound(const ClpSimplex& simplex);

// Whether the last solve left a ray with which the rows add up to a contradiction.
bool has_infeasibility_proof(const ClpSimplex& simplex);

// Looks for such multipliers by another LP, which minimises the rows' violation. It adds its work to `work`.
bool find_infeasibility_proof(const ClpSimplex& simplex, Work& work);

}  // namespace cleave
