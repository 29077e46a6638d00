#include "engine/hot_lp.h"

#include <CoinError.hpp>

#include "engine/clp_support.h"

namespace cleave {
namespace {

// Clp's options for the start and finish of a solve.
constexpr int kKeepArrays = 1;
constexpr int kReuseArrays = 7;  // and the factorisation

// Clp's special options. Most solves here take a pivot or two, so the fixed cost of one is what counts.
constexpr int kSkipMatrixChecks = 128;
constexpr int kSeldomRefactorize = 2048;
constexpr int kTrustKeptFactorization = 1 << 24;

constexpr int kStartupPivots = 6;  // of those in `simplex_work`, the share that a warm start saves
constexpr Work kFixedWork = 2000;

}  // namespace

HotLp::HotLp(const Mip& mip) : simplex_(std::make_unique<ClpSimplex>()), column_count_(mip.variable_count()) {
  load_relaxation(*simplex_, mip);
  if (simplex_->getNumElements() == 0) {
    // Clp sets up no work arrays for an empty matrix.
    simplex_->addColumn(0, nullptr, nullptr, 0, 0, 0);
    const Row filler{{{column_count_, 1}}, 0, 1};
    append_rows(*simplex_, std::span(&filler, 1));
  }
  simplex_->scaling(0);
  simplex_->setPrimalTolerance(1e-8);
  simplex_->setDualTolerance(1e-9);
  simplex_->createStatus();
  simplex_->setSpecialOptions(kSkipMatrixChecks | kSeldomRefactorize);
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
  try {
    if (method == Simplex::kPrimal) {
      simplex_->primal(0, start_options);
    } else {
      simplex_->dual(0, start_options);
    }
  } catch (const CoinError&) {
    return LpStatus::kFailed;
  }
  work_ += kFixedWork + simplex_work(*simplex_, simplex_->numberIterations() - (warm_ ? kStartupPivots : 0));
  switch (simplex_->status()) {
    case 0:
      return LpStatus::kOptimal;
    case 1:
      return LpStatus::kInfeasible;
    case 2:
      return LpStatus::kUnbounded;
    case 5:
      return LpStatus::kStopped;
    default:
      return LpStatus::kFailed;
  }
}

LpStatus HotLp::solve(double cutoff) {
  simplex_->setDualObjectiveLimit(to_coin(new_costs_ ? kInfinity : cutoff));
  // The dual method copes badly with a cost that points to an infinite bound.
  if (new_costs_) warm_ = false;
  const Simplex method = new_costs_ ? Simplex::kPrimal : Simplex::kDual;
  new_costs_ = false;
  LpStatus status = run(method, warm_ ? kReuseArrays : kKeepArrays);
  const bool doubtful = status == LpStatus::kFailed || status == LpStatus::kUnbounded ||
                        (status == LpStatus::kInfeasible && method == Simplex::kPrimal);
  if (doubtful) {
    warm_ = false;
    simplex_->allSlackBasis(true);
    status = run(method == Simplex::kPrimal ? Simplex::kDual : Simplex::kPrimal, kKeepArrays);
  }
  warm_ = status == LpStatus::kOptimal || status == LpStatus::kInfeasible;
  return status;
}

double HotLp::objective() const { return simplex_->objectiveValue(); }
std::span<const double> HotLp::values() const { return std::span(simplex_->getColSolution(), column_count_); }
std::span<const double> HotLp::duals() const { return std::span(simplex_->getRowPrice(), simplex_->numberRows()); }
std::span<const double> HotLp::reduced_costs() const { return std::span(simplex_->getReducedCost(), column_count_); }

}  // namespace cleave
