#include "tree/trial_cutoffs.h"

#include <algorithm>
#include <cmath>

namespace cleave {

double next_trial_cutoff(Passes& passes, const TrialCutoffParameters& parameters, const ObjectiveGrid& grid,
                         double bound, double incumbent, double branching_gain) {
  double& stride = passes.stride;
  if (stride == 0) {
    stride = std::min(parameters.first_share_of_gap * (incumbent - bound),
                      parameters.first_share_of_bound * std::abs(bound));
  } else if (passes.earlier_work > 0) {
    // The work tends to grow exponentially with the cutoff, so  log(growth) / log(last growth)  corrects the stride.
    constexpr double kLeastGrowth = 1.01;  // keeps the logarithm positive
    const double grew = static_cast<double>(passes.work) / static_cast<double>(passes.earlier_work);
    stride *= std::clamp(std::log(parameters.growth) / std::log(std::max(grew, kLeastGrowth)),
                         1 / parameters.most_stride_change, parameters.most_stride_change);
  }
  passes.earlier_work = passes.work;
  // A pass that gets no deeper than the last would only repeat it.
  stride = std::max(stride, branching_gain);

  const double from = grid.round_up(bound);
  const double cutoff = grid.round_up(from + std::max(stride - grid.step() / 2, grid.step()));
  stride = cutoff - from;
  if (!std::isfinite(cutoff) || grid.cutoff(cutoff) < bound || cutoff + stride / 2 >= incumbent) return kInfinity;
  return cutoff;
}

}  // namespace cleave
