#include "presolve/coefficients.h"

#include <algorithm>
#include <cmath>
#include <vector>

#include "model/numerics.h"
#include "model/propagation.h"

namespace cleave {
namespace {

constexpr int kBoundPasses = 5;        // bounds can creep on for ever
constexpr double kLeastChange = 1e-3;  // of a bound or a coefficient; a smaller one is not worth the odd numbers

// The bound at which sign * term is least.
double cheapest(const Term& term, double sign, const std::vector<Variable>& variables) {
  return sign * term.value > 0 ? variables[term.index].lower : variables[term.index].upper;
}

void tighten_continuous_bounds(Mip& mip) {
  std::vector<double> lower(mip.variables.size()), upper(mip.variables.size());
  std::ranges::transform(mip.variables, lower.begin(), &Variable::lower);
  std::ranges::transform(mip.variables, upper.begin(), &Variable::upper);
  const auto take = [&](const ImpliedBound& implied) {
    double& bound = (implied.is_upper ? upper : lower)[implied.variable];
    // A whole number has come out of exact arithmetic, and stays as it is.
    const double value =
        fractionality(implied.value) == 0 && implied.error < kZeroTolerance ? implied.value : implied.safe_value();
    const double gain = implied.is_upper ? bound - value : value - bound;
    if (!mip.variables[implied.variable].integer && gain > kLeastChange) bound = value;
  };
  for (int pass = 0; pass < kBoundPasses; ++pass) {
    for (const Row& row : mip.rows) {
      imply_bounds(row.terms, 1, row.upper, {mip.variables, lower, upper}, take);
      imply_bounds(row.terms, -1, -row.lower, {mip.variables, lower, upper}, take);
    }
  }
  for (int j = 0; j < mip.variable_count(); ++j) {
    mip.variables[j].lower = lower[j];
    mip.variables[j].upper = upper[j];
  }
}

// For  sign * terms * x <= sign * side.
void tighten_row(SparseVector& terms, double sign, double& side, const std::vector<Variable>& variables) {
  SafeSum sum;
  for (const Term& term : terms) sum.add_product(sign * term.value, cheapest(term, -sign, variables));
  const double most = sum.value();
  const double excess = most - sign * side;
  if (excess < kLeastChange || std::isinf(most) || sum.error() > rounding_error(kLargestUsefulBound)) return;
  for (Term& term : terms) {
    if (!variables[term.index].integer || std::abs(term.value) < excess + kLeastChange) continue;
    const double smaller = std::copysign(excess, term.value);
    side += (smaller - term.value) * cheapest(term, -sign, variables);
    term.value = smaller;
  }
}

}  // namespace

bool tighten_coefficients(Mip& mip) {
  // The new rows are valid only within the bounds that they were derived from, so these stay in the model.
  if (!tighten_integer_bounds(mip)) return false;
  tighten_continuous_bounds(mip);
  for (Row& row : mip.rows) {
    if (std::isinf(row.lower) == std::isinf(row.upper)) continue;
    const bool upper = std::isinf(row.lower);
    tighten_row(row.terms, upper ? 1 : -1, upper ? row.upper : row.lower, mip.variables);
  }
  return true;
}

}  // namespace cleave
