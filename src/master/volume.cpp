#include "master/volume.h"

#include <algorithm>
#include <cmath>
#include <deque>
#include <numeric>
#include <unordered_set>
#include <utility>

namespace cleave {
namespace {

constexpr int kMostSteps = 1000;
constexpr int kKeptRounds = 50;
constexpr int kPatience = 10;
constexpr double kLargestShare = 0.1;  // of a new subgradient in the direction

double inner(const std::vector<double>& a, const std::vector<double>& b) {
  return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

// Moves `direction` towards `subgradient`, by the share that makes it shortest, within limits.
void average_in(std::vector<double>& direction, const std::vector<double>& subgradient) {
  const double vv = inner(direction, direction);
  const double vg = inner(direction, subgradient);
  const double spread = vv - 2 * vg + inner(subgradient, subgradient);
  const double share = spread > 0 ? std::clamp((vv - vg) / spread, kLargestShare / 10, kLargestShare) : kLargestShare;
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

VolumeResult climb(Lagrangian& lagrangian, std::vector<double> duals, const VolumeLimits& limits,
                   const Deadline& deadline) {
  const Work end = lagrangian.work() + limits.work;
  PricingRound round = lagrangian.evaluate(duals, {.exact = false});
  VolumeResult result{std::move(duals), round.bound};
  double best = round.estimate;
  if (!std::isfinite(best)) return result;

  std::vector<double> direction = round.subgradient;
  std::deque<std::vector<PricedColumn>> recent;
  // The gain that a step aims at. It grows after good steps, and shrinks after a run of bad ones.
  double aim = limits.first_gain;
  int failures = 0;
  for (int step = 0; step < kMostSteps && lagrangian.work() < end && !deadline.expired(); ++step) {
    const double norm = inner(direction, direction);
    if (norm < 1e-12 || aim < limits.least_gain) break;
    std::vector<double> trial = result.duals;
    for (int i = 0; i < count(trial); ++i) trial[i] += aim / norm * direction[i];
    lagrangian.project(trial);
    if (std::ranges::any_of(trial, [&](double dual) { return std::abs(dual) > limits.largest_dual; })) break;
    round = lagrangian.evaluate(trial, {.exact = false});
    if (!std::isfinite(round.estimate)) break;

    result.bound = std::max(result.bound, round.bound);
    if (round.estimate > best) {
      best = round.estimate;
      result.duals = std::move(trial);
      failures = 0;
      if (inner(direction, round.subgradient) >= 0) aim *= 1.5;
    } else if (++failures == kPatience) {
      failures = 0;
      aim *= 0.5;
    }
    average_in(direction, round.subgradient);
    recent.push_front(std::move(round.columns));
    if (count(recent) > kKeptRounds) recent.pop_back();
  }
  result.columns = distinct_columns(recent);
  return result;
}

}  // namespace cleave
