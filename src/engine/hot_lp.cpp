#include "engine/hot_lp.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include <CoinError.hpp>

#include "engine/clp_support.h"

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
constexpr double kLargestBound = 1e20;  // Clp takes a larger one for none

// The least of slope * x for x in [lower, upper]. A negligible slope towards an infinite bound counts as none.
double least_product(double slope, double lower, double upper) {
  const double end = slope > 0 ? lower : upper;
  if (std::abs(end) < COIN_DBL_MAX) return slope * end;
  return std::abs(slope) < 1e-7 ? 0 : -kInfinity;
}

// The Lagrangian bound of any row multipliers, for the costs times `cost_factor`.
double dual_bound(const ClpSimplex& simplex, const double* multipliers, double cost_factor) {
  const CoinPackedMatrix& matrix = *simplex.matrix();
  const double* costs = simplex.objective();
  double bound = 0;
  for (int i = 0; i < simplex.numberRows(); ++i) {
    bound += least_product(multipliers[i], simplex.getRowLower()[i], simplex.getRowUpper()[i]);
  }
  for (int j = 0; j < simplex.numberColumns(); ++j) {
    double reduced_cost = cost_factor * costs[j];
    const CoinBigIndex start = matrix.getVectorStarts()[j];
    for (CoinBigIndex k = start; k < start + matrix.getVectorLengths()[j]; ++k) {
      reduced_cost -= multipliers[matrix.getIndices()[k]] * matrix.getElements()[k];
    }
    bound += least_product(reduced_cost, simplex.getColLower()[j], simplex.getColUpper()[j]);
  }
  return bound;
}

// The sign of Clp's ray depends on the method, so both are tried.
bool has_infeasibility_proof(const ClpSimplex& simplex) {
  const std::unique_ptr<double[]> owner(simplex.infeasibilityRay());
  if (!owner) return false;
  const std::span ray(owner.get(), simplex.numberRows());
  double largest = 0;
  for (const double value : ray) largest = std::max(largest, std::abs(value));
  if (largest == 0) return false;
  for (const double factor : {-1 / largest, -1.0}) {
    for (double& value : ray) value *= factor;
    if (dual_bound(simplex, ray.data(), 0) > 1e-9) return true;
  }
  return false;
}

// Puts a non-basic variable on one of its bounds, if it has any. Returns whether it is or was off its bounds.
bool settle(unsigned char& flags, double& value, double lower, double upper, double reduced_cost) {
  constexpr int kStatusBits = 7;  // the others mark the last solve's artificial bounds and rejected pivots
  const int status = flags &= kStatusBits;
  if (status == ClpSimplex::basic) return false;
  const bool has_lower = lower > -kLargestBound, has_upper = upper < kLargestBound;
  if (!has_lower && !has_upper) {
    flags = ClpSimplex::isFree;
    value = 0;
    return true;
  }
  const bool prefers_upper =
      status == ClpSimplex::atUpperBound || (status != ClpSimplex::atLowerBound && reduced_cost < 0);
  const bool up = has_upper && (prefers_upper || !has_lower);
  flags = lower == upper ? ClpSimplex::isFixed : (up ? ClpSimplex::atUpperBound : ClpSimplex::atLowerBound);
  value = up ? upper : lower;
  return status == ClpSimplex::isFree || status == ClpSimplex::superBasic;
}

// Clp fits the statuses to the bounds only when it factorises, and even then leaves a "free" variable that has since
// got a bound. Its dual method aborts on such a status. Returns whether any variable is or was off its bounds.
bool settle_non_basic(ClpSimplex& simplex) {
  unsigned char* flags = simplex.statusArray();
  bool loose = false;
  for (int j = 0; j < simplex.numberColumns(); ++j) {
    loose |= settle(*flags++, simplex.primalColumnSolution()[j], simplex.getColLower()[j], simplex.getColUpper()[j],
                    simplex.getReducedCost()[j]);
  }
  for (int i = 0; i < simplex.numberRows(); ++i) {
    loose |= settle(*flags++, simplex.primalRowSolution()[i], simplex.getRowLower()[i], simplex.getRowUpper()[i],
                    simplex.getRowPrice()[i]);
  }
  return loose;
}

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

bool HotLp::certified(LpStatus status, double cutoff) const {
  const auto reaches = [&](double value) {
    return dual_bound(*simplex_, simplex_->getRowPrice(), 1) >= value - 1e-8 * std::max(10.0, std::abs(value));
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

// Where no method leaves a certificate, infeasibility is believed if both find it.
LpStatus HotLp::solve_afresh() {
  warm_ = false;
  simplex_->setDualObjectiveLimit(COIN_DBL_MAX);
  int infeasible = 0;
  for (const Simplex method : {Simplex::kDual, Simplex::kPrimal}) {
    simplex_->allSlackBasis(true);
    settle_non_basic(*simplex_);
    const LpStatus status = run(method, kKeepArrays);
    if (certified(status, kInfinity)) return status;
    if (status == LpStatus::kInfeasible) ++infeasible;
  }
  return infeasible == 2 ? LpStatus::kInfeasible : LpStatus::kFailed;
}

double HotLp::objective() const { return simplex_->objectiveValue(); }
std::span<const double> HotLp::values() const { return std::span(simplex_->getColSolution(), column_count_); }
std::span<const double> HotLp::duals() const { return std::span(simplex_->getRowPrice(), simplex_->numberRows()); }
std::span<const double> HotLp::reduced_costs() const { return std::span(simplex_->getReducedCost(), column_count_); }

}  // namespace cleave
