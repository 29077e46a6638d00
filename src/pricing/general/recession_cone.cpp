#include "pricing/general/recession_cone.h"

#include <algorithm>
#include <cmath>

#include "model/numerics.h"
#include "model/ray.h"
#include "model/sparse.h"

namespace cleave {

RecessionCone::RecessionCone(const Mip& mip) : cone_(recession_cone(mip)), lp_(cone_) {}

std::optional<SparseVector> RecessionCone::find_ray_or_flatten(std::span<double> costs, const Deadline& deadline) {
  const std::vector<Variable>& box = cone_.variables;
  const auto pulls_outward = [&](int j, double cost) { return cost * box[j].lower < 0 || cost * box[j].upper < 0; };
  bool tempting = false;
  for (int j = 0; j < count(box); ++j) tempting = tempting || pulls_outward(j, costs[j]);
  if (!tempting) return std::nullopt;

  lp_.set_deadline(deadline);
  lp_.set_costs(costs);
  if (lp_.solve() != LpStatus::kOptimal) return std::nullopt;
  constexpr double kUnseenTerms = 100;  // a cost may itself be what is left of terms that cancel
  double largest = 0;
  double magnitude = kUnseenTerms;
  for (int j = 0; j < count(box); ++j) {
    largest = std::max(largest, std::abs(lp_.values()[j]));
    magnitude += std::abs(costs[j] * lp_.values()[j]);
  }
  // Stricter than `is_flat`, since the search for the best duals would make use of any slack here.
  const double noise = kLpNoise * magnitude;
  // A vertex other than the apex touches the box.
  std::optional<SparseVector> ray = largest > 0.5 ? checked_direction(cone_, lp_.values()) : std::nullopt;
  if (ray && -dot(*ray, costs) > noise) return ray;
  for (int j = 0; j < count(box); ++j) {
    const double reduced_cost = lp_.reduced_costs()[j];
    if (pulls_outward(j, reduced_cost) && std::abs(reduced_cost) <= noise) costs[j] -= reduced_cost;
  }
  return std::nullopt;
}

}  // namespace cleave
