#include "lp/hot_lp.h"

#include <utility>

#include "lp/clp/clp_support.h"
#include "lp/clp/ladder.h"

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
  simplex_->setPrimalTolerance(kFeasibilityTolerance / 100);
  simplex_->setDualTolerance(kZeroTolerance);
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

LpStatus HotLp::solve(double cutoff) {
  // The dual method copes badly with a cost that points to an infinite bound.
  const bool primal = std::exchange(new_costs_, false);
  if (settle_non_basic(*simplex_) || primal) warm_ = false;
  LpVerdict verdict = solve_with_retries(simplex_, {.method = primal ? Simplex::kPrimal : Simplex::kDual,
                                                    .start_options = warm_ ? kReuseArrays : kKeepArrays,
                                                    .saved_pivots = warm_ ? kStartupPivots : 0,
                                                    .cutoff = primal ? kInfinity : cutoff});
  work_ += kFixedWork + verdict.work;
  bound_ = verdict.bound;
  reduced_costs_ = std::move(verdict.reduced_costs);
  warm_ = verdict.attempts == 1 && (verdict.status == LpStatus::kOptimal || verdict.status == LpStatus::kInfeasible);
  return verdict.status;
}

std::span<const double> HotLp::values() const { return std::span(simplex_->getColSolution(), column_count_); }
std::span<const double> HotLp::duals() const { return std::span(simplex_->getRowPrice(), simplex_->numberRows()); }

}  // namespace cleave
