#include "search/aspiration.h"

#include <algorithm>
#include <cmath>

#include "model/knob.h"

namespace cleave {

double Aspiration::next(double bound, double incumbent, Work last_pass) {
  const double growth = KNOB(agrowth, 4);
  if (stride_ == 0) {
    stride_ = std::min((incumbent - bound) / KNOB(afirst, 30), KNOB(arel, 0.00005) * std::abs(bound));
  } else {
    // The work tends to grow exponentially with the aim.
    const double grew = static_cast<double>(last_pass + 1) / static_cast<double>(previous_pass_ + 1);
    stride_ *= previous_pass_ == 0 ? 1 : std::clamp(std::log(growth) / std::log(std::max(grew, 1.01)), 0.5, 2.0);
    previous_pass_ = last_pass;
  }
  const double aim = grid_.step() > 0
                         ? grid_.round_up(grid_.round_up(bound) + std::max(stride_ - grid_.step() / 2, grid_.step()))
                         : bound + stride_;
  stride_ = aim - grid_.round_up(bound);
  const bool useful = std::isfinite(aim) && grid_.cutoff(aim) >= bound && aim + KNOB(alast, 0.5) * stride_ < incumbent;
  if (!useful) return kInfinity;
  return aim;
}

}  // namespace cleave
