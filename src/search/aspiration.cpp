#include "search/aspiration.h"

#include <algorithm>
#include <cmath>

namespace cleave {
namespace {

constexpr double kGrowth = 4;  // of the work from pass to pass
// The first stride errs on the small side, since a pass that is too tight costs almost nothing.
constexpr double kFirstShareOfGap = 1.0 / 30;
constexpr double kFirstShareOfBound = 5e-5;

}  // namespace

double Aspiration::next(double bound, double incumbent, Work last_pass, double branching_gain) {
  if (stride_ == 0) {
    stride_ = std::min(kFirstShareOfGap * (incumbent - bound), kFirstShareOfBound * std::abs(bound));
  } else if (previous_pass_ > 0) {
    // The work tends to grow exponentially with the aim.
    const double grew = static_cast<double>(last_pass) / static_cast<double>(previous_pass_);
    stride_ *= std::clamp(std::log(kGrowth) / std::log(std::max(grew, 1.01)), 0.5, 2.0);
  }
  previous_pass_ = last_pass;
  // A pass that gets no deeper than the last would only repeat it.
  stride_ = std::max(stride_, branching_gain);

  const double from = grid_.round_up(bound);
  const double aim = grid_.round_up(from + std::max(stride_ - grid_.step() / 2, grid_.step()));
  stride_ = aim - from;
  if (!std::isfinite(aim) || grid_.cutoff(aim) < bound || aim + stride_ / 2 >= incumbent) return kInfinity;
  return aim;
}

}  // namespace cleave
