#include "tree/trial_cutoffs.h"

#include <algorithm>
#include <cmath>

namespace cleave {
namespace {

constexpr double kGrowth = 4;  // of the work from pass to pass
// The first stride errs on the small side, since a pass that is too tight costs almost nothing.
constexpr double kFirstShareOfGap = 1.0 / 30;
constexpr double kFirstShareOfBound = 5e-5;

}  // namespace

double Aspiration::next(const ObjectiveGrid& grid, double bound, double incumbent, Work last_pass,
                        double branching_gain) {
  if (stride == 0) {
    stride = std::min(kFirstShareOfGap * (incumbent - bound), kFirstShareOfBound * std::abs(bound));
  } else if (previous_pass > 0) {
    // The work tends to grow exponentially with the aim.
    const double grew = static_cast<double>(last_pass) / static_cast<double>(previous_pass);
    stride *= std::clamp(std::log(kGrowth) / std::log(std::max(grew, 1.01)), 0.5, 2.0);
  }
  previous_pass = last_pass;
  // A pass that gets no deeper than the last would only repeat it.
  stride = std::max(stride, branching_gain);

  const double from = grid.round_up(bound);
  const double aim = grid.round_up(from + std::max(stride - grid.step() / 2, grid.step()));
  stride = aim - from;
  if (!std::isfinite(aim) || grid.cutoff(aim) < bound || aim + stride / 2 >= incumbent) return kInfinity;
  return aim;
}

}  // namespace cleave
