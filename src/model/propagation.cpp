#include "model/propagation.h"

#include <algorithm>

namespace cleave {

Propagation propagate_row(const SparseVector& terms, double lower, double upper, const BoundsView& bounds) {
  Propagation outcome = Propagation::kUnchanged;
  const auto take = [&](const ImpliedBound& implied) {
    if (!bounds.variables[implied.variable].integer) return;
    (implied.is_upper ? bounds.upper : bounds.lower)[implied.variable] = implied.value;
    outcome = Propagation::kTightened;
  };
  const bool feasible = imply_bounds(terms, 1, upper, bounds, take) && imply_bounds(terms, -1, -lower, bounds, take);
  return feasible ? outcome : Propagation::kInfeasible;
}

Propagation propagate_rows(std::span<const Row> rows, const BoundsView& bounds) {
  Propagation outcome = Propagation::kUnchanged;
  for (const Row& row : rows) outcome = std::max(outcome, propagate_row(row.terms, row.lower, row.upper, bounds));
  return outcome;
}

bool tighten_integer_bounds(Mip& mip) {
  constexpr int kPasses = 10;  // bounds can creep on for ever
  std::vector<double> lower, upper;
  for (const Variable& variable : mip.variables) {
    lower.push_back(variable.integer ? ceil_tolerant(variable.lower) : variable.lower);
    upper.push_back(variable.integer ? floor_tolerant(variable.upper) : variable.upper);
    if (lower.back() > upper.back()) return false;
  }
  Propagation outcome = Propagation::kTightened;
  for (int pass = 0; pass < kPasses && outcome == Propagation::kTightened; ++pass) {
    outcome = propagate_rows(mip.rows, {mip.variables, lower, upper});
  }
  for (int j = 0; j < mip.variable_count(); ++j) {
    mip.variables[j].lower = lower[j] + 0.0;  // adding 0 turns -0 into +0
    mip.variables[j].upper = upper[j] + 0.0;
  }
  return outcome != Propagation::kInfeasible;
}

}  // namespace cleave
