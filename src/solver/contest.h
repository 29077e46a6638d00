// Which of branch-and-price and the compact method should get the work, judged by how their bounds have risen.
//
// A method contends if it may well end the search: at its recent pace it would close the gap soon, or its bound is as
// good as its cheaper nodes need (compact) or good enough to pay for its dearer ones (price). Two contenders share the
// work evenly. A method that does not contend keeps a small share, so that it can still show otherwise.
#pragma once

#include <utility>
#include <vector>

#include "base/effort.h"

namespace cleave {

// A strategy's bound over its own work.
class BoundHistory {
 public:
  void record(Work work, double bound);

  Work work() const { return points_.back().first; }
  double bound() const { return points_.back().second; }
  // The further work that reaching `target` would take at the pace of the latter half of the work so far.
  double work_to_reach(double target) const;

 private:
  std::vector<std::pair<Work, double>> points_{{0, -kInfinity}};
};

struct ContestParameters {
  double trailing_share = 0.12;
  Work soon = 10'000'000'000;  // or as much as both have done so far, if that is more
  double gap_ratio = 1.5;      // branch-and-price pays once the compact method's gap is this many times its own
  // A poor incumbent would hide the difference between the bounds. So the optimum is taken to lie at most this far
  // above the better one, relative to it.
  double widest_gap = 0.05;
  // Until the compact method has done this much, and while the root of branch-and-price has neither converged nor
  // taken this much, their bounds say nothing.
  Work compact_warm_up = 300'000'000;
  Work root_patience = 4'000'000'000;
};

struct ContestState {
  BoundHistory price, compact;
  double incumbent = kInfinity;
  bool root_converged = false;
  bool slow_pricing = false;
  bool symmetric = false;  // most blocks are identical, which only branch-and-price is not hurt by
};

struct Standing {
  double pricing_share = 0.5;
  const char* reason = "";              // a clause that can follow "because"
  bool bound_is_much_stronger = false;  // that of branch-and-price, and the compact method will not end soon
};

Standing judge_contest(const ContestState& state, const ContestParameters& parameters);

}  // namespace cleave
