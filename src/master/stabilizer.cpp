#include "master/stabilizer.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/check.h"
#include "model/numerics.h"
#include "model/sparse.h"

namespace cleave {

Stabilizer::Stabilizer(const StabilizerParameters& parameters, double cost_scale, std::vector<double> center,
                       double radius)
    : parameters_(parameters),
      cost_scale_(cost_scale),
      center_(std::move(center)),
      radius_(radius),
      weight_(parameters.first_weight) {
  CLEAVE_CHECK(radius > 0);  // or it could never grow
}

double Stabilizer::radius_for_children() const {
  // A thousand halvings, in a deep dive, would leave 0.
  return std::clamp(radius_ / 2, kLpNoise * cost_scale_, parameters_.widest_inherited_radius * cost_scale_);
}

// Each mispricing doubles the share of the LP's duals.
double Stabilizer::weight(int mispricings) const {
  if (!parameters_.smoothing || center_value_ == -kInfinity) return 0;
  const double weight = 1 - std::ldexp(1 - weight_, mispricings);
  return weight < parameters_.least_weight ? 0 : weight;
}

std::vector<double> Stabilizer::blend(std::span<const double> lp_duals, double weight) const {
  CLEAVE_CHECK(lp_duals.size() == center_.size());
  std::vector<double> duals(lp_duals.begin(), lp_duals.end());
  for (int i = 0; i < count(duals); ++i) duals[i] += weight * (center_[i] - duals[i]);
  return duals;
}

void Stabilizer::point_priced(std::span<const double> duals, double value) {
  if (value <= center_value_) return;
  center_.assign(duals.begin(), duals.end());
  center_value_ = value;
}

void Stabilizer::subgradient_found(std::span<const double> lp_duals, std::span<const double> subgradient) {
  double slope = 0;
  for (int i = 0; i < count(subgradient); ++i) slope += subgradient[i] * (lp_duals[i] - center_[i]);
  // Where the bound still rises towards the LP's duals, the step was too timid.
  const double step = parameters_.weight_step;
  weight_ =
      slope > 0 ? std::max(0.0, weight_ - step) : std::min(parameters_.most_weight, weight_ + step * (1 - weight_));
}

void Stabilizer::step_taken(double value_before, double lp_value) {
  if (center_value_ - value_before > parameters_.good_step * (lp_value - value_before)) {
    radius_ *= parameters_.growth_after_good_step;
  }
}

}  // namespace cleave
