#include "presolve/coefficients.h"

#include <algorithm>
#include <cmath>

#include "model/numerics.h"
#include "model/propagation.h"

namespace cleave {
namespace {

constexpr int kBoundPasses = 5;
constexpr double kLeastChange = 1e-3;

// The bound at which sign * term is least.
double cheapest(const Term& term, double sign, const std::vector<Variable>& variables) {
  return sign * term.value > 0 ? variables[term.index].lower : variables[term.index].upper;
}

// Tightens the continuous variables' bounds by  sign * terms * x <= limit.
void imply_bounds(const SparseVector& terms, double sign, double limit, std::vector<Variable>& variables) {
  double least = 0;
  int unbounded = 0;
  for (const Term& term : terms) {
    const double bound = cheapest(term, sign, variables);
    if (std::abs(bound) > kLargestUsefulBound) {
      ++unbounded;
    } else {
      least += sign * term.value * bound;
    }
  }
  if (std::isinf(limit) || unbounded > 1) return;
  for (const Term& term : terms) {
    Variable& variable = variables[term.index];
    const double bound = cheapest(term, sign, variables);
    if (variable.integer || (unbounded == 1 && std::abs(bound) <= kLargestUsefulBound)) continue;
    const double reach = (unbounded == 1 ? 0 : bound) + (limit - least) / (sign * term.value);
    if (std::abs(reach) > kLargestUsefulBound) continue;
    if (sign * term.value > 0) {
      if (reach < variable.upper - kLeastChange) variable.upper = std::max(reach, variable.lower);
    } else if (reach > variable.lower + kLeastChange) {
      variable.lower = std::min(reach, variable.upper);
    }
  }
}

// For  sign * terms * x <= sign * side.
void tighten_row(SparseVector& terms, double sign, double& side, const std::vector<Variable>& variables) {
  double most = 0;
  for (const Term& term : terms) most += sign * term.value * cheapest(term, -sign, variables);
  const double excess = most - sign * side;
  if (excess < kLeastChange || std::abs(most) > kLargestUsefulBound) return;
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
  for (int pass = 0; pass < kBoundPasses; ++pass) {
    for (const Row& row : mip.rows) {
      imply_bounds(row.terms, 1, row.upper, mip.variables);
      imply_bounds(row.terms, -1, -row.lower, mip.variables);
    }
  }
  for (Row& row : mip.rows) {
    if (std::isinf(row.lower) == std::isinf(row.upper)) continue;
    const bool upper = std::isinf(row.lower);
    tighten_row(row.terms, upper ? 1 : -1, upper ? row.upper : row.lower, mip.variables);
  }
  return true;
}

}  // namespace cleave
