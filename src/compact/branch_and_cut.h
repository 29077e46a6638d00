// Branch-and-cut on the model as given: by HiGHS where the build has it, and otherwise by root cuts and Cbc. Neither
// can be resumed, so the search runs as a coroutine that pauses in the engine's callback.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "base/coroutine.h"
#include "cuts/cut_settings.h"
#include "mip/mip_solver.h"
#include "state/strategy.h"

namespace cleave {

struct CompactSettings {
  bool presolve = true;
  bool root_only = false;
  std::uint64_t seed = 0;
  CutSettings cuts;
};

class BranchAndCut final : public Strategy {
 public:
  // `mip` must outlive it. `cuts` hold for every solution that beats the incumbent.
  BranchAndCut(const SolveContext& context, const Mip& mip, std::vector<Row> cuts, const CompactSettings& settings,
               const Incumbent& incumbent);

  void advance(Work work, Incumbent& incumbent) override;
  void cancel() override { coroutine_.cancel(); }

  StrategyState state() const override { return state_; }
  double bound() const override { return bound_; }
  Work work() const override { return work_; }
  RootSummary root() const override { return root_; }
  Method method() const override { return Method::kCompact; }

  // Before that, its bound says little of what it can reach.
  bool has_left_root() const { return nodes_ > 0; }

 private:
  void run();
  StrategyState search();
  bool has_integers() const;
  MipPurpose purpose() const { return settings_.root_only ? MipPurpose::kModelRoot : MipPurpose::kModel; }
  bool reduce();
  void cut_root();
  StrategyState run_engine();
  MipAdvice consult(const MipProgress& progress);
  void count_progress(std::int64_t nodes, Work work);
  bool offer(std::span<const double> solution);
  std::span<const double> best_known();
  void raise_bound(double bound);

  SolveContext context_;
  const Mip& given_;
  std::vector<Row> cuts_;
  CompactSettings settings_;
  Incumbent incumbent_;
  Mip mip_;
  std::optional<Postsolve> postsolve_;  // from `mip_` to the incumbent's variables
  std::vector<double> reduced_best_;    // the incumbent in the variables of `mip_`
  double reduced_best_value_ = kInfinity;
  double scale_ = 1;  // of the costs in `mip_`

  StrategyState state_ = StrategyState::kRunning;
  double bound_ = -kInfinity;
  std::string_view engine_;  // the one that the log has named last
  RootSummary root_;
  std::int64_t nodes_ = 0;
  Work work_ = 0, work_before_engine_ = 0;
  Coroutine coroutine_;
};

}  // namespace cleave
