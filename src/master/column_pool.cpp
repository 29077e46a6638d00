#include "master/column_pool.h"

#include <algorithm>

namespace cleave {
namespace {

// In terms of 16 bytes.
constexpr Work kPoolSize = 2'000'000;
// A column whose reduced cost is nearer to 0 is left to exact pricing.
constexpr double kImprovement = 1e-6;

Work size_of(const Column& column) { return 8 + count(column.values); }

}  // namespace

void ColumnPool::add(const ColumnPtr& column) {
  if (column->is_ray || !hashes_.insert(column->hash()).second) return;
  ClassColumns& own = columns_[column->block_class];
  own.columns.push_back(column);
  own.size += size_of(*column);
  size_ += size_of(*column);
  while (own.size > kPoolSize / count(columns_)) {
    const Column& oldest = *own.columns.front();
    own.size -= size_of(oldest);
    size_ -= size_of(oldest);
    hashes_.erase(oldest.hash());
    own.columns.pop_front();
  }
}

std::vector<ColumnPtr> ColumnPool::improving(const NodeMaster& node_master, const Lagrangian& lagrangian,
                                             std::span<const double> convexity_duals, int per_class) const {
  std::vector<ColumnPtr> found;
  std::vector<std::pair<double, int>> ranked;
  for (int k = 0; k < count(columns_); ++k) {
    const std::deque<ColumnPtr>& columns = columns_[k].columns;
    const std::span<const double> objective = lagrangian.request(k).objective;
    ranked.clear();
    for (int c = 0; c < count(columns); ++c) {
      // The terms are left out of the first test, since few of them are rewards.
      if (dot(columns[c]->values, objective) - convexity_duals[k] >= -kImprovement) continue;
      const double reduced_cost = lagrangian.value(*columns[c]) - convexity_duals[k];
      if (reduced_cost < -kImprovement && node_master.admits(*columns[c])) ranked.emplace_back(reduced_cost, c);
    }
    std::ranges::sort(ranked);
    for (int r = 0; r < std::min(per_class, count(ranked)); ++r) found.push_back(columns[ranked[r].second]);
  }
  return found;
}

}  // namespace cleave
