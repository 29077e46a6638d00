#include "master/volume.h"

#include <algorithm>
#include <cmath>
#include <deque>
#include <numeric>
#include <unordered_set>
#include <utility>

namespace cleave {
namespace {

double inner(const std::vector<double>& a, const std::vector<double>& b) {
  return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

// Moves `direction` towards `subgradient`, by the share that makes it shortest, within limits.
void average_in(std::vector<double>& direction, const std::vector<double>& subgradient, double largest_share) {
  const double vv = inner(direction, direction);
  const double vg = inner(direction, subgradient);
  const double spread = vv - 2 * vg + inner(subgradient, subgradient);
  const double share = spread > 0 ? std::clamp((vv - vg) / spread, largest_share / 10, largest_share) : largest_share;
  for (int i = 0; i < count(direction); ++i) direction[i] += share * (subgradient[i] - direction[i]);
}

std::vector<ColumnPtr> distinct_columns(std::deque<std::vector<PricedColumn>>& rounds) {
  std::vector<ColumnPtr> columns;
  std::unordered_set<std::uint64_t> hashes;
  for (std::vector<PricedColumn>& round : rounds) {
    for (PricedColumn& priced : round) {
      if (!hashes.insert(priced.column.hash()).second) continue;
      columns.push_back(std::make_shared<const Column>(std::move(priced.column)));
    }
  }
  return columns;
}

}  // namespace

VolumeResult run_volume_algorithm(Lagrangian& lagrangian, std::vector<double> duals, int classes, double cost_scale,
                                  const Deadline& deadline, const std::function<void(double)>& after_step,
                                  const VolumeParameters& parameters) {
  constexpr double kVanishedDirection = 1e-12;  // in its squared length; the duals are then optimal
  const Work rows = count(duals) + classes;
  const Work end = lagrangian.work() + parameters.work_per_squared_row * rows * rows;
  const RoundOptions heuristic{.effort = PricingEffort::kHeuristic};
  PricingRound round = lagrangian.evaluate(duals, heuristic);
  VolumeResult result{std::move(duals), round.bound};
  double best = round.estimate;
  if (!std::isfinite(best)) return result;

  std::vector<double> direction = round.subgradient;
  std::deque<std::vector<PricedColumn>> recent;
  double gain = parameters.first_gain * cost_scale * std::sqrt(rows);
  int failures = 0;
  for (int step = 0; step < parameters.most_steps && lagrangian.work() < end && !deadline.expired(); ++step) {
    const double norm = inner(direction, direction);
    if (norm < kVanishedDirection || gain < parameters.least_gain * cost_scale) break;
    std::vector<double> trial = result.duals;
    for (int i = 0; i < count(trial); ++i) trial[i] += gain / norm * direction[i];
    lagrangian.project(trial);
    if (std::ranges::any_of(trial, [&](double dual) { return std::abs(dual) > parameters.largest_dual * cost_scale; }))
      break;
    round = lagrangian.evaluate(trial, heuristic);
    if (!std::isfinite(round.estimate)) break;

    result.bound = std::max(result.bound, round.bound);
    if (round.estimate > best) {
      best = round.estimate;
      result.duals = std::move(trial);
      failures = 0;
      if (inner(direction, round.subgradient) >= 0) gain *= parameters.growth;
    } else if (++failures == parameters.patience) {
      failures = 0;
      gain *= parameters.shrinkage;
    }
    average_in(direction, round.subgradient, parameters.largest_share);
    recent.push_front(std::move(round.columns));
    if (count(recent) > parameters.kept_rounds) recent.pop_back();
    after_step(result.bound);
  }
  result.columns = distinct_columns(recent);
  return result;
}

}  // namespace cleave
