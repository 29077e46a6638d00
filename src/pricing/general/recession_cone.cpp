#include "pricing/general/recession_cone.h"

#include <algorithm>
#include <cmath>

#include "model/sparse.h"

namespace cleave {
namespace {

constexpr double kLeastGain = 1e-7;

std::vector<Variable> direction_box(const Mip& mip) {
  std::vector<Variable> box;
  box.reserve(mip.variables.size());
  for (const Variable& variable : mip.variables) {
    box.push_back({std::isinf(variable.lower) ? -1.0 : 0.0, std::isinf(variable.upper) ? 1.0 : 0.0});
  }
  return box;
}

Mip cone_within(const std::vector<Variable>& box, const Mip& mip) {
  Mip cone{box, {}, 0};
  for (Row row : mip.rows) {
    std::erase_if(row.terms, [&](const Term& term) { return box[term.index].lower == box[term.index].upper; });
    if (std::isfinite(row.lower)) row.lower = 0;
    if (std::isfinite(row.upper)) row.upper = 0;
    if (!row.terms.empty()) cone.rows.push_back(std::move(row));
  }
  return cone;
}

}  // namespace

RecessionCone::RecessionCone(const Mip& mip) : box_(direction_box(mip)), lp_(cone_within(box_, mip)) {}

std::optional<SparseVector> RecessionCone::find_ray_or_flatten(std::span<double> costs, const Deadline& deadline) {
  const auto pulls_outward = [&](int j, double cost) { return cost * box_[j].lower < 0 || cost * box_[j].upper < 0; };
  bool tempting = false;
  for (int j = 0; j < count(box_); ++j) tempting = tempting || pulls_outward(j, costs[j]);
  if (!tempting) return std::nullopt;

  lp_.set_deadline(deadline);
  lp_.set_costs(costs);
  if (lp_.solve() != LpStatus::kOptimal) return std::nullopt;
  SparseVector ray = to_sparse(lp_.values(), 1e-12);
  double largest = 0;
  for (const Term& term : ray) largest = std::max(largest, std::abs(term.value));
  // A vertex other than the apex touches the box.
  if (largest > 0.5 && dot(ray, costs) < -kLeastGain * largest) {
    for (Term& term : ray) term.value /= largest;
    return ray;
  }
  for (int j = 0; j < count(box_); ++j) {
    const double reduced_cost = lp_.reduced_costs()[j];
    if (pulls_outward(j, reduced_cost)) costs[j] -= reduced_cost;
  }
  return std::nullopt;
}

}  // namespace cleave
