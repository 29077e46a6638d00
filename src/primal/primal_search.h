// The helper strategy that only looks for solutions. It runs the heuristics of this folder a step at a time, and gives
// most work to those that have lately succeeded. docs/heuristics.md has the rules.
#pragma once

#include <array>
#include <atomic>
#include <memory>
#include <optional>
#include <vector>

#include "primal/construction.h"
#include "primal/jump_search.h"
#include "primal/neighbourhood_search.h"
#include "primal/primal_settings.h"
#include "primal/repair.h"
#include "state/strategy.h"

namespace cleave {

class PrimalSearch final : public Strategy {
 public:
  // Refers to `mip`, and to `reformulation`, which is null if there are no blocks.
  PrimalSearch(const SolveContext& context, const Mip& mip, const Reformulation* reformulation,
               const PrimalSettings& settings, const Incumbent& incumbent);

  void advance(Work work, Incumbent& incumbent) override;
  void cancel() override { cancelled_ = true; }
  void observe(double bound, const Incumbent& incumbent, Work total_work) override;
  double wanted_share() const override;

  StrategyState state() const override { return state_; }
  double bound() const override { return -kInfinity; }
  Work work() const override { return work_; }
  RootSummary root() const override { return {}; }
  Method method() const override { return Method::kAuto; }

 private:
  enum Heuristic { kJump, kConstruction, kSubMips, kHeuristicCount };
  struct Record {
    double served = 0;  // work divided by share
    Work idle = 0;      // work since its last success
    // In its recent steps.
    double closed = 0;  // shares of the gap
    double spent = 0;

    double rate() const { return closed > 0 ? closed / spent : 0; }
  };

  void open();
  std::optional<Heuristic> next() const;
  bool step(Work most);
  double share_of(Heuristic heuristic) const;
  bool can_run(Heuristic heuristic) const;
  Work step_work() const;
  Work construct();
  Work jump(Work budget);
  Work repair();
  Work improve();
  Work offer_completed(std::vector<double> x);

  SolveContext context_;
  const Mip& mip_;
  const Reformulation* reformulation_;
  PrimalSettings settings_;
  Incumbent incumbent_;
  std::atomic<bool> cancelled_ = false;
  Deadline deadline_;
  Work nonzeros_ = 0;

  // Each is made when it is first needed.
  std::optional<Construction> construction_;
  std::vector<SparseVector> columns_;
  std::optional<JumpSearch> jump_;
  std::optional<Repair> repair_;
  std::optional<NeighbourhoodSearch> improvement_;
  std::vector<double> constructed_;  // the last infeasible one, until its repair starts
  double jump_start_ = kInfinity;    // the value of the last incumbent that the jumps knew
  int repairs_ = 0;

  std::array<Record, kHeuristicCount> records_;
  StrategyState state_ = StrategyState::kRunning;
  bool opened_ = false;
  double bound_ = -kInfinity;  // the other strategies'
  Work root_lp_work_ = 0;      // an estimate
  Work total_work_ = 0;
  Work work_ = 0;
  Work idle_ = 0;  // work, less the part that its successes have paid for
  int solutions_ = 0;
};

}  // namespace cleave
