// Small random mixed-integer programs, and their optimum by brute force.
#pragma once

#include <algorithm>
#include <cmath>
#include <functional>
#include <vector>

#include "lp/lp.h"
#include "model/mip.h"
#include "model/sparse.h"
#include "support/random.h"

namespace cleave::testing {

// The integer variables come first and are bounded; the continuous ones may be unbounded or free. Most are feasible.
inline Mip random_mixed_mip(Random& random, int integers, int continuous, int rows) {
  Mip mip;
  std::vector<double> inside;
  for (int j = 0; j < integers + continuous; ++j) {
    const int lower = random.chance(0.7) ? 0 : random.between(-2, 1);
    const int upper = lower + (random.chance(0.6) ? 1 : random.between(0, 3));
    Variable variable{1.0 * lower, 1.0 * upper, random.real(-5, 5), j < integers};
    inside.push_back(random.between(lower, upper));
    if (!variable.integer && random.chance(0.2)) variable.lower = -kInfinity;
    if (!variable.integer && random.chance(0.4)) variable.upper = kInfinity;
    mip.variables.push_back(variable);
  }
  for (int i = 0; i < rows; ++i) {
    Row row;
    for (int j = 0; j < mip.variable_count(); ++j) {
      if (random.chance(0.6)) row.terms.push_back({j, 1.0 * random.between(-6, 9)});
    }
    normalize(row.terms);
    const double activity = dot(row.terms, inside) + (random.chance(0.05) ? 3 : 0);
    const int kind = random.between(0, 9);
    if (kind < 7) row.upper = activity + (kind == 0 ? 0 : random.between(0, 4));
    if (kind < 2 || kind >= 7) row.lower = activity - (kind == 0 ? 0 : random.between(0, 4));
    mip.rows.push_back(row);
  }
  return mip;
}

// Tries all values of the integer variables, which come first, and solves an LP for each. `extra` adds to the objective
// a function of those values. The result is -infinity for an unbounded MIP.
inline double mixed_optimum(const Mip& mip, const std::function<double(const SparseVector&)>& extra = {}) {
  // Clp tells unbounded from infeasible LPs unreliably, so a wide box stands in for infinity.
  constexpr double kWide = 1e7;
  Mip boxed = mip;
  std::vector<double> x;
  for (Variable& variable : boxed.variables) {
    if (variable.integer) x.push_back(variable.lower);
    variable.lower = std::max(variable.lower, -kWide);
    variable.upper = std::min(variable.upper, kWide);
  }
  Lp lp(boxed);
  double optimum = kInfinity;
  while (true) {
    for (int j = 0; j < count(x); ++j) lp.set_bounds(j, x[j], x[j]);
    if (lp.solve(Simplex::kDual) == LpStatus::kOptimal) {
      const auto far = [&](double value) { return std::abs(value) > kWide - 1; };
      if (std::ranges::any_of(lp.values(), far)) return -kInfinity;
      optimum = std::min(optimum, mip.offset + lp.objective() + (extra ? extra(to_sparse(x)) : 0));
    }
    int j = 0;
    for (; j < count(x) && x[j] == mip.variables[j].upper; ++j) x[j] = mip.variables[j].lower;
    if (j == count(x)) return optimum;
    ++x[j];
  }
}

}  // namespace cleave::testing
