#include "pricing/general/point_memory.h"

#include <algorithm>
#include <utility>

#include "model/numerics.h"
#include "model/sparse.h"

namespace cleave {
namespace {

constexpr int kMostPoints = 48;  // each call goes over them a few times

}  // namespace

void PointMemory::add(SparseVector point) {
  if (std::ranges::find(points_, point) == points_.end()) points_.push_back(std::move(point));
}

void PointMemory::keep_within(const BlockDomain& domain) {
  std::erase_if(points_, [&](const SparseVector& point) {
    const std::vector<double> x = to_dense(point, count(domain.lower));
    for (int j = 0; j < count(x); ++j) {
      if (x[j] < domain.lower[j] || x[j] > domain.upper[j]) return true;
    }
    return std::ranges::any_of(domain.rows, [&](const Row& row) {
      return relative_violation(dot(row.terms, x), row.lower, row.upper) > kFeasibilityTolerance / 10;
    });
  });
}

double PointMemory::best_value(const PricingRequest& request) const {
  double best = kInfinity;
  for (const SparseVector& point : points_) best = std::min(best, value_of(point, request));
  return best;
}

std::vector<SparseVector> PointMemory::best_points(const PricingRequest& request, double cutoff) {
  std::vector<std::pair<double, SparseVector>> ranked;
  ranked.reserve(points_.size());
  for (SparseVector& point : points_) ranked.emplace_back(value_of(point, request), std::move(point));
  std::ranges::stable_sort(ranked, {}, [](const auto& entry) { return entry.first; });
  points_.clear();
  std::vector<SparseVector> best;
  for (auto& [value, point] : ranked) {
    if (count(best) < request.max_points && value < cutoff) best.push_back(point);
    if (count(points_) < kMostPoints) points_.push_back(std::move(point));
  }
  return best;
}

Work PointMemory::scan_work() const {
  Work work = 0;
  for (const SparseVector& point : points_) work += 50 + 3 * count(point);
  return work;
}

}  // namespace cleave
