// Points that earlier calls found. The objective changes little from call to call, so one of them is often nearly
// optimal, and a search that starts from it can prune at once.
#pragma once

#include <vector>

#include "pricing/pricer.h"

namespace cleave {

class PointMemory {
 public:
  bool empty() const { return points_.empty(); }

  void add(SparseVector point);
  // Forgets the points outside `domain`.
  void keep_within(const BlockDomain& domain);

  // +infinity if there is no point.
  double best_value(const PricingRequest& request) const;
  // As many as the request asks for, among those below `cutoff`, the best first. The worst ones are forgotten.
  std::vector<SparseVector> best_points(const PricingRequest& request, double cutoff);

  // Of the few passes over the points that a call takes.
  Work scan_work() const;

 private:
  std::vector<SparseVector> points_;
};

}  // namespace cleave
