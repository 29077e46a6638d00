#include "solver/contest.h"

#include <algorithm>
#include <cmath>
#include <iterator>

namespace cleave {

void BoundHistory::record(Work work, double bound) {
  // Only the last of a run of equal bounds moves on, so the history grows with the bound's changes alone.
  if (points_.size() > 1 && std::prev(points_.end(), 2)->second == bound) points_.pop_back();
  points_.emplace_back(work, bound);
}

double BoundHistory::work_to_reach(double target) const {
  const auto after_half = std::ranges::upper_bound(points_, work() / 2, {}, &std::pair<Work, double>::first);
  const double earlier = std::prev(after_half)->second;
  if (earlier == -kInfinity || bound() <= earlier) return kInfinity;
  return (target - bound()) / (bound() - earlier) * static_cast<double>(work()) / 2;
}

Standing judge_contest(const ContestState& state, const ContestParameters& parameters) {
  const BoundHistory& price = state.price;
  const BoundHistory& compact = state.compact;
  const double best = std::max(price.bound(), compact.bound());
  if (best == -kInfinity) return {.reason = "neither has a bound yet"};
  const double target = std::min(state.incumbent, best + parameters.widest_gap * std::max(1.0, std::abs(best)));
  const auto soon = static_cast<double>(std::max(parameters.soon, price.work() + compact.work()));
  const bool stronger = target - compact.bound() > parameters.gap_ratio * (target - price.bound());
  const bool suits_price = state.symmetric && state.root_converged && !state.slow_pricing;
  const bool root_may_converge =
      !state.root_converged && !state.slow_pricing && price.work() < parameters.root_patience;

  const bool price_contends = stronger || suits_price || root_may_converge || price.work_to_reach(target) <= soon;
  const bool compact_ends_soon = compact.work() < parameters.compact_warm_up || compact.work_to_reach(target) <= soon;
  const bool compact_contends = compact_ends_soon || !(stronger || suits_price);
  if (price_contends && compact_contends) return {.reason = "either may close the gap first"};
  if (price_contends) {
    return {1 - parameters.trailing_share,
            stronger ? "its bound is much stronger" : "it is not hurt by the symmetry of identical blocks", stronger};
  }
  return {parameters.trailing_share, state.root_converged ? "the Dantzig-Wolfe bound is not much stronger"
                                                          : "the Dantzig-Wolfe root is slow to solve"};
}

}  // namespace cleave
