// A small LP whose matrix never changes, solved many thousand times under other costs and bounds. Unlike Lp it keeps
// Clp's factorisation and work arrays between solves, and does not scale, so its tolerances are the caller's.
//
// Started this hot, Clp now and then calls a wrong answer optimal. So each verdict is checked; see clp/ladder.h.
#pragma once

#include <memory>
#include <span>
#include <vector>

#include "lp/lp.h"

namespace cleave {

class HotLp {
 public:
  // The LP relaxation of `mip`, without its offset.
  explicit HotLp(const Mip& mip);
  HotLp(const HotLp&) = delete;
  HotLp& operator=(const HotLp&) = delete;
  ~HotLp();

  void set_deadline(const Deadline& deadline);
  void set_costs(std::span<const double> costs);
  // Costs nothing if the bounds are the current ones.
  void set_bounds(int column, double lower, double upper);

  // Starts from the last basis. An LP whose bound reaches `cutoff` may be reported as infeasible.
  LpStatus solve(double cutoff = kInfinity);

  // The last solve's outcome; the spans last until the next change.
  double bound() const { return bound_; }  // proven, whatever the status
  std::span<const double> values() const;
  std::span<const double> duals() const;  // positive where a row's lower side binds
  // Of an optimal LP. A step away from the bound that one points to raises `bound()` by at least its magnitude.
  std::span<const double> reduced_costs() const { return std::span(reduced_costs_).first(column_count_); }

  // Of all solves so far.
  Work work() const { return work_; }

 private:
  std::unique_ptr<ClpSimplex> simplex_;
  int column_count_ = 0;
  bool warm_ = false;  // Clp's work arrays are valid
  bool new_costs_ = true;
  double bound_ = -kInfinity;
  std::vector<double> reduced_costs_;
  Work work_ = 0;
};

}  // namespace cleave
