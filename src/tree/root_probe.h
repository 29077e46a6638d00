// A trial of the Dantzig-Wolfe root that goes on in instalments, to learn what branch-and-price would gain and cost.
#pragma once

#include <optional>

#include "cuts/bound_cuts.h"

namespace cleave {

class RootTrial {
 public:
  RootTrial(const Reformulation& reformulation, const MasterSettings& settings, const Deadline& deadline);

  // Goes on until its work reaches about `total`, unless that leaves too little for a useful instalment.
  void advance(Work total);

  bool converged() const { return converged_; }
  double lp_bound() const { return lp_bound_; }
  // Proven, even before it has converged.
  double bound() const { return root_ ? root_->bound : -kInfinity; }
  Work work() const { return work_; }
  // Of the pricers in a typical iteration.
  Work round_work() const { return round_work_; }
  const Certificate& certificate() const { return certificate_; }

 private:
  const Reformulation& reformulation_;
  MasterSettings settings_;
  Deadline deadline_;
  std::optional<Node> root_;
  Certificate certificate_;
  double lp_bound_ = -kInfinity;
  Work work_ = 0;
  Work round_work_ = 0;
  bool converged_ = false;
  bool over_ = false;
};

}  // namespace cleave
