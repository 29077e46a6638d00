#include "master/stabilizer.h"

#include <algorithm>
#include <utility>

namespace cleave {

Stabilizer::Stabilizer(std::vector<double> center, double radius, bool smoothing)
    : center_(std::move(center)), radius_(radius), smoothing_(smoothing) {}

double Stabilizer::weight(int misses) const {
  if (!smoothing_ || center_value_ == -kInfinity) return 0;
  const double weight = 1 - (1 - weight_) * (1 << std::min(misses, 20));
  return weight < 0.05 ? 0 : weight;
}

std::vector<double> Stabilizer::blend(std::span<const double> lp_duals, double weight) const {
  std::vector<double> duals(lp_duals.begin(), lp_duals.end());
  for (int i = 0; i < count(duals); ++i) duals[i] += weight * (center_[i] - duals[i]);
  return duals;
}

void Stabilizer::adapt_weight(std::span<const double> lp_duals, const PricingRound& round) {
  double slope = 0;
  for (int i = 0; i < count(round.subgradient); ++i) slope += round.subgradient[i] * (lp_duals[i] - center_[i]);
  // Where the bound still rises towards the LP's duals, the step was too timid.
  weight_ = slope > 0 ? std::max(0.0, weight_ - 0.1) : std::min(0.95, weight_ + 0.1 * (1 - weight_));
}

bool Stabilizer::offer(std::span<const double> duals, double value) {
  if (value <= center_value_) return false;
  center_.assign(duals.begin(), duals.end());
  center_value_ = value;
  return true;
}

}  // namespace cleave
