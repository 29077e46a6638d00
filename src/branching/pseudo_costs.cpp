#include "branching/pseudo_costs.h"

#include <algorithm>

namespace cleave {

void PseudoCosts::record(const Observation& observation) {
  for (Mean* mean : {&means[observation.key][observation.direction], &overall[observation.direction]}) {
    mean->sum += observation.unit_gain;
    ++mean->size;
  }
}

double PseudoCosts::gain(const Candidate& candidate, int direction) const {
  const auto found = means.find(candidate.key);
  const bool known = found != means.end() && found->second[direction].size > 0;
  const Mean& mean = known ? found->second[direction] : overall[direction];
  return candidate.distance(direction) * (mean.size == 0 ? 1 : mean.sum / mean.size);
}

int PseudoCosts::observations(const Candidate& candidate) const {
  const auto found = means.find(candidate.key);
  return found == means.end() ? 0 : std::min(found->second[kDown].size, found->second[kUp].size);
}

}  // namespace cleave
