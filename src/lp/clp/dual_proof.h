// Checks Clp's verdicts on  min c x,  L <= A x <= U,  l <= x <= u.  For any row multipliers y, let r = c - y A be the
// reduced costs. Every feasible x has  c x = y A x + r x,  and so
//
//   c x  >=  sum of y[i] * (L[i] if y[i] > 0, else U[i])  +  sum of r[j] * (l[j] if r[j] > 0, else u[j]).
//
// That holds however y was found (Neumaier and Shcherbina, "Safe bounds in linear and mixed-integer linear
// programming"). With c = 0, a positive right-hand side shows that no x is feasible (Farkas).
//
// No double makes a basic r[j] exactly 0. So where r[j] is flat (model/numerics.h) and points to a bound that is
// infinite or far away, x[j] is taken to stay where it is.
#pragma once

#include <vector>

#include "base/effort.h"

class ClpSimplex;

namespace cleave {

// A reduced cost within the usual tolerance can be worth a lot on a variable of wide range. Only after a solve with
// this one does `dual_bound` take more than rounding noise for flat.
inline constexpr double kTightDualTolerance = 1e-11;

// The bound of the current duals, less its rounding error. It also gives r, each entry moved towards 0 by its error: a
// step away from the bound that r[j] points to raises the result by at least |r[j]|.
double dual_bound(const ClpSimplex& simplex, std::vector<double>& reduced_costs);

// Whether the last solve left multipliers that prove the LP infeasible.
bool has_infeasibility_proof(const ClpSimplex& simplex);

// Looks for such multipliers by another LP, which minimises the rows' violation. It adds its work to `work`.
bool find_infeasibility_proof(const ClpSimplex& simplex, Work& work);

// Whether the costs fall along a checked direction of the LP: the one that the last solve left, or else the steepest.
bool find_improving_ray(const ClpSimplex& simplex, Work& work);

}  // namespace cleave
