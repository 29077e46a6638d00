#include "lp/clp/ladder.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "lp/clp/clp_support.h"
#include "lp/clp/dual_proof.h"

namespace cleave {
namespace {

class Ladder {
 public:
  Ladder(std::unique_ptr<ClpSimplex>& simplex, const LadderOptions& options) : simplex_(simplex), options_(options) {}

  LpVerdict solve() {
    const double tolerance = simplex_->dualTolerance();
    // With a margin, so that the bound still reaches the cutoff once its rounding error is taken off.
    simplex_->setDualObjectiveLimit(to_coin(options_.cutoff + kZeroTolerance * (1 + std::abs(options_.cutoff))));
    const bool done = settles(run(options_.method, options_.start_options, options_.saved_pivots));
    simplex_->setDualObjectiveLimit(COIN_DBL_MAX);
    if (!done) {
      const int scaling = simplex_->scalingFlag();
      simplex_->scaling(0);
      verdict_.status = retry();
      simplex_->scaling(scaling);
      simplex_->setDualTolerance(tolerance);
    }
    return std::move(verdict_);
  }

 private:
  LpStatus retry() {
    if (duals_fell_short_) simplex_->setDualTolerance(kTightDualTolerance);
    if (settles(run(Simplex::kPrimal)) || settles(run_from_slacks(Simplex::kDual)) || settles(run_in_two_phases())) {
      return verdict_.status;
    }
    if (!seems_infeasible_ || !find_infeasibility_proof(*simplex_, verdict_.work)) return LpStatus::kFailed;
    verdict_.bound = kInfinity;
    return LpStatus::kInfeasible;
  }

  LpStatus run(Simplex method, int start_options = 0, int saved_pivots = 0) {
    const LpStatus status = run_simplex(simplex_, method, start_options);
    verdict_.work += simplex_work(*simplex_, simplex_->numberIterations() - saved_pivots);
    ++verdict_.attempts;
    return status;
  }

  LpStatus run_from_slacks(Simplex method) {
    if (duals_fell_short_) simplex_->setDualTolerance(kTightDualTolerance);
    simplex_->allSlackBasis(true);
    settle_non_basic(*simplex_);
    return run(method);
  }

  LpStatus run_in_two_phases() {
    const std::vector<double> costs(simplex_->objective(), simplex_->objective() + simplex_->numberColumns());
    for (int j = 0; j < simplex_->numberColumns(); ++j) simplex_->setObjectiveCoefficient(j, 0);
    const LpStatus status = run_from_slacks(Simplex::kPrimal);
    for (int j = 0; j < simplex_->numberColumns(); ++j) simplex_->setObjectiveCoefficient(j, costs[j]);
    return status == LpStatus::kOptimal ? run(Simplex::kPrimal) : status;
  }

  bool settles(LpStatus status) {
    verdict_.status = status;
    if (status == LpStatus::kFailed || status == LpStatus::kStopped) return status == LpStatus::kStopped;
    if (!options_.checked) return !has_doubts(*simplex_);
    if (status == LpStatus::kUnbounded) return find_improving_ray(*simplex_, verdict_.work);
    return status == LpStatus::kOptimal ? proves_optimal() : proves_infeasible();
  }

  bool proves_optimal() {
    const double bound = dual_bound(*simplex_, verdict_.reduced_costs);
    if (!meets(bound, simplex_->objectiveValue(), options_.tolerance)) {
      duals_fell_short_ = true;
    } else if (!has_doubts(*simplex_)) {
      verdict_.bound = bound;  // even if an earlier one was better, since the reduced costs belong to this one
      return true;
    }
    verdict_.bound = std::max(verdict_.bound, bound);
    verdict_.guess.assign(simplex_->getColSolution(), simplex_->getColSolution() + simplex_->numberColumns());
    return false;
  }

  bool proves_infeasible() {
    if (options_.cutoff < kInfinity) {
      verdict_.bound = std::max(verdict_.bound, dual_bound(*simplex_, verdict_.reduced_costs));
      if (verdict_.bound >= options_.cutoff) return true;
    }
    seems_infeasible_ = true;
    if (!has_infeasibility_proof(*simplex_)) return false;
    verdict_.bound = kInfinity;
    return true;
  }

  std::unique_ptr<ClpSimplex>& simplex_;
  const LadderOptions& options_;
  LpVerdict verdict_;
  bool duals_fell_short_ = false;
  bool seems_infeasible_ = false;
};

}  // namespace

LpVerdict solve_with_retries(std::unique_ptr<ClpSimplex>& simplex, const LadderOptions& options) {
  return Ladder(simplex, options).solve();
}

}  // namespace cleave
