#include "model/propagation.h"

#include <algorithm>
#include <cmath>

#include "model/numerics.h"

namespace cleave {
namespace {

// Propagates sign * terms * x <= limit.
Propagation propagate_side(const SparseVector& terms, double sign, double limit, const BoundsView& bounds) {
  const auto copies = [&](int j) { return bounds.copies.empty() ? 1 : bounds.copies[j]; };
  double least = 0;  // the finite part of the least activity
  double magnitude = 0;
  double widest = 0;
  int unbounded = 0;
  for (const auto& [j, value] : terms) {
    if (copies(j) == 0) continue;
    const double a = sign * value;
    const double part = a * (a > 0 ? bounds.lower[j] : bounds.upper[j]) * copies(j);
    widest = std::max(widest, std::abs(a) * (bounds.upper[j] - bounds.lower[j]));
    if (part == -kInfinity) {
      unbounded += copies(j);
    } else {
      least += part;
      magnitude += std::abs(part);
    }
  }
  const double slack = limit - least + kFeasibilityTolerance + 1e-12 * (magnitude + std::abs(limit));
  if (unbounded == 0 && slack < 0) return Propagation::kInfeasible;
  if (unbounded > 1 || widest <= slack) return Propagation::kUnchanged;

  Propagation outcome = Propagation::kUnchanged;
  for (const auto& [j, value] : terms) {
    if (bounds.lower[j] == bounds.upper[j] || !bounds.variables[j].integer || copies(j) == 0) continue;
    const double a = sign * value;
    const double cheapest = a > 0 ? bounds.lower[j] : bounds.upper[j];
    if (unbounded == 1 && std::isfinite(cheapest)) continue;
    const double reach = (unbounded == 1 ? 0 : cheapest) + slack / a;
    if (std::abs(reach) > kLargestUsefulBound) continue;
    if (a > 0 && std::floor(reach) < bounds.upper[j]) {
      bounds.upper[j] = std::floor(reach);
    } else if (a < 0 && std::ceil(reach) > bounds.lower[j]) {
      bounds.lower[j] = std::ceil(reach);
    } else {
      continue;
    }
    outcome = Propagation::kTightened;
  }
  return outcome;
}

}  // namespace

Propagation propagate_row(const SparseVector& terms, double lower, double upper, const BoundsView& bounds) {
  Propagation outcome = Propagation::kUnchanged;
  if (upper < kInfinity) outcome = propagate_side(terms, 1, upper, bounds);
  if (lower > -kInfinity) outcome = std::max(outcome, propagate_side(terms, -1, -lower, bounds));
  return outcome;
}

Propagation propagate_rows(std::span<const Row> rows, const BoundsView& bounds) {
  Propagation outcome = Propagation::kUnchanged;
  for (const Row& row : rows) outcome = std::max(outcome, propagate_row(row.terms, row.lower, row.upper, bounds));
  return outcome;
}

bool tighten_integer_bounds(Mip& mip) {
  constexpr int kPasses = 10;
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
