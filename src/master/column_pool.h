// Columns that were generated at some time. Where pricing is costly, searching them first often saves a round.
#pragma once

#include <cstdint>
#include <deque>
#include <unordered_set>
#include <vector>

#include "master/lagrangian.h"

namespace cleave {

class ColumnPool {
 public:
  explicit ColumnPool(int class_count) : columns_(class_count) {}

  // The oldest columns of a class give way once it has its share of the pool's memory.
  void add(const ColumnPtr& column);

  // For each class, up to `per_class` admitted columns of negative reduced cost, under the Lagrangian's current duals.
  std::vector<ColumnPtr> improving(const NodeMaster& node_master, const Lagrangian& lagrangian,
                                   std::span<const double> convexity_duals, int per_class) const;

  // The work of one call of `improving`.
  Work scan_work() const { return 2 * size_; }

 private:
  struct ClassColumns {
    std::deque<ColumnPtr> columns;
    Work size = 0;
  };

  std::vector<ClassColumns> columns_;
  std::unordered_set<std::uint64_t> hashes_;
  Work size_ = 0;
};

}  // namespace cleave
