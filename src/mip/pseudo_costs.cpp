#include "mip/pseudo_costs.h"

#include <algorithm>

namespace cleave {
namespace {

double value_of(const PseudoCosts::Mean& mean) { return mean.size == 0 ? 1 : mean.sum / mean.size; }

}  // namespace

void PseudoCosts::record(const Observation& observation) {
  for (Mean* mean : {&means[observation.key][observation.direction], &overall[observation.direction]}) {
    if (mean->size >= memory) {
      mean->sum -= value_of(*mean);
      --mean->size;
    }
    mean->sum += observation.unit_gain;
    ++mean->size;
  }
}

double PseudoCosts::gain(std::uint64_t key, int direction, double distance) const {
  const auto found = means.find(key);
  const bool known = found != means.end() && found->second[direction].size > 0;
  return distance * value_of(known ? found->second[direction] : overall[direction]);
}

double PseudoCosts::score(std::uint64_t key, double fraction) const {
  const double least = least_share * (value_of(overall[kDown]) + value_of(overall[kUp])) / 2;
  return product_score(std::max(gain(key, kDown, fraction), least), std::max(gain(key, kUp, 1 - fraction), least));
}

int PseudoCosts::observations(std::uint64_t key) const {
  const auto found = means.find(key);
  return found == means.end() ? 0 : std::min(found->second[kDown].size, found->second[kUp].size);
}

double product_score(double down_gain, double up_gain) {
  constexpr double kLeastGain = 1e-6;
  return std::max(down_gain, kLeastGain) * std::max(up_gain, kLeastGain);
}

}  // namespace cleave
