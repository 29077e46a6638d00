#include "model/ray.h"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "model/numerics.h"
#include "model/sparse.h"

namespace cleave {
namespace {

bool stays_within(const Row& row, std::span<const double> direction) {
  double magnitude = 0;
  for (const auto& [j, value] : row.terms) magnitude += std::abs(value * direction[j]);
  const double slope = dot(row.terms, direction);
  return (slope >= row.lower && slope <= row.upper) || is_flat(slope, magnitude);
}

}  // namespace

Mip recession_cone(const Mip& mip) {
  Mip cone;
  cone.variables.reserve(mip.variables.size());
  for (const Variable& x : mip.variables) {
    cone.variables.push_back({std::isinf(x.lower) ? -1.0 : 0.0, std::isinf(x.upper) ? 1.0 : 0.0, x.cost});
  }
  const auto is_fixed = [&](const Term& t) { return cone.variables[t.index].lower == cone.variables[t.index].upper; };
  for (Row row : mip.rows) {
    std::erase_if(row.terms, is_fixed);
    if (std::isfinite(row.lower)) row.lower = 0;
    if (std::isfinite(row.upper)) row.upper = 0;
    if (!row.terms.empty()) cone.rows.push_back(std::move(row));
  }
  return cone;
}

std::optional<SparseVector> checked_direction(const Mip& cone, std::span<const double> direction) {
  double largest = 0;
  for (const double value : direction) largest = std::max(largest, std::abs(value));
  if (largest == 0 || !std::isfinite(largest)) return std::nullopt;
  // A tiny entry is most often noise, but behind a huge coefficient it can be real.
  for (const double noise : {2 * kLpNoise, 0.0}) {
    std::vector<double> cleaned(direction.size());
    for (int j = 0; j < count(cleaned); ++j) {
      const double value = std::clamp(direction[j] / largest, cone.variables[j].lower, cone.variables[j].upper);
      cleaned[j] = std::abs(value) > noise ? value : 0;
    }
    if (std::ranges::all_of(cone.rows, [&](const Row& row) { return stays_within(row, cleaned); }))
      return to_sparse(cleaned);
  }
  return std::nullopt;
}

}  // namespace cleave
