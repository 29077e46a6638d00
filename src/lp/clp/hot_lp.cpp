#include "lp/hot_lp.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "lp/clp/clp_support.h"
#include "lp/clp/dual_proof.h"

namespace cleave {
namespace {

// Clp's options for the start and finish of a solve.
constexpr int kKeepArrays = 1;
constexpr int kReuseArrays = 7;  // and the factorisation

// Clp's special options. Most solves here take a pivot or two, so the fixed cost of one is what counts.
constexpr int kAlwaysMakeRay = 32 | (1 << 21);
constexpr int kSkipMatrixChecks = 128;
constexpr int kSeldomRefactorize = 2048;
constexpr int kTrustKeptFactorization = 1 << 24;

constexpr int kStartupPivots = 6;  // of those in `simplex_work`, the share that a warm start saves
constexpr Work kFixedWork = 2000;

}  // namespace

HotLp::HotLp(const Mip& mip) : simplex_(make_simplex(mip)), column_count_(mip.variable_count()) {
  if (simplex_->getNumElements() == 0) {
    // Clp sets up no work arrays for an empty matrix.
    Mip filled = mip;
    filled.variables.push_back({0, 0});
    filled.rows.push_back({{{column_count_, 1}}, 0, 1});
    simplex_ = make_simplex(filled);
  }
  simplex_->scaling(0);
  simplex_->setPrimalTolerance(1e-8);
  simplex_->setDualTolerance(1e-9);
  simplex_->setSpecialOptions(kAlwaysMakeRay | kSkipMatrixChecks | kSeldomRefactorize);
  simplex_->setMoreSpecialOptions(simplex_->moreSpecialOptions() | kTrustKeptFactorization);
}

HotLp::~HotLp() = default;

void HotLp::set_deadline(const Deadline& deadline) { stop_at(*simplex_, deadline); }

void HotLp::set_costs(std::span<const double> costs) {
  for (int j = 0; j < column_count_; ++j) simplex_->setObjectiveCoefficient(j, costs[j]);
  new_costs_ = true;
}

void HotLp::set_bounds(int column, double lower, double upper) {
  lower = to_coin(lower);
  upper = to_coin(upper);
  if (simplex_->getColLower()[column] == lower && simplex_->getColUpper()[column] == upper) return;
  simplex_->setColumnBounds(column, lower, upper);
}

LpStatus HotLp::run(Simplex method, int start_options) {
  const LpStatus status = run_simplex(simplex_, method, start_options);
  work_ += kFixedWork + simplex_work(*simplex_, simplex_->numberIterations() - (warm_ ? kStartupPivots : 0));
  return status;
}

bool HotLp::certified(LpStatus status, double cutoff) const {
  const auto reaches = [&](double value) {
    return dual_bound(*simplex_) >= value - 1e-8 * std::max(10.0, std::abs(value));
  };
  if (status == LpStatus::kOptimal) return reaches(objective());
  if (status != LpStatus::kInfeasible) return status == LpStatus::kStopped;
  return (cutoff < kInfinity && reaches(cutoff)) || has_infeasibility_proof(*simplex_);
}

LpStatus HotLp::solve(double cutoff) {
  // The dual method copes badly with a cost that points to an infinite bound.
  const bool primal = std::exchange(new_costs_, false);
  if (settle_non_basic(*simplex_) || primal) warm_ = false;
  simplex_->setDualObjectiveLimit(to_coin(primal ? kInfinity : cutoff));
  LpStatus status = run(primal ? Simplex::kPrimal : Simplex::kDual, warm_ ? kReuseArrays : kKeepArrays);
  if (!certified(status, cutoff)) status = solve_afresh();
  warm_ = status == LpStatus::kOptimal || status == LpStatus::kInfeasible;
  return status;
}

LpStatus HotLp::solve_afresh() {
  warm_ = false;
  simplex_->setDualObjectiveLimit(COIN_DBL_MAX);
  bool seems_infeasible = false;
  for (const Simplex method : {Simplex::kDual, Simplex::kPrimal}) {
    simplex_->allSlackBasis(true);
    settle_non_basic(*simplex_);
    const LpStatus status = run(method, kKeepArrays);
    if (certified(status, kInfinity)) return status;
    seems_infeasible = seems_infeasible || status == LpStatus::kInfeasible;
  }
  return seems_infeasible && find_infeasibility_proof(*simplex_, work_) ? LpStatus::kInfeasible : LpStatus::kFailed;
}

double HotLp::objective() const { return simplex_->objectiveValue(); }
std::span<const double> HotLp::values() const { return std::span(simplex_->getColSolution(), column_count_); }
std::span<const double> HotLp::duals() const { return std::span(simplex_->getRowPrice(), simplex_->numberRows()); }
std::span<const double> HotLp::reduced_costs() const { return std::span(simplex_->getReducedCost(), column_count_); }

}  // namespace cleave
