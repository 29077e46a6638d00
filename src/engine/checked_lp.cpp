#include "engine/checked_lp.h"

#include <algorithm>
#include <cmath>

#include "engine/clp_support.h"
#include "engine/dual_proof.h"
#include "model/tolerances.h"

namespace cleave {
namespace {

constexpr double kDualTolerance = 1e-9;

// Keeps every row and variable in its place, so that a basis carries over.
Mip without_fixed_integers(const Mip& mip) {
  Mip rest{mip.variables, {}, mip.offset};
  rest.rows.reserve(mip.rows.size());
  for (const Row& row : mip.rows) {
    SparseVector terms;
    double fixed = 0;
    for (const Term& term : row.terms) {
      const Variable& variable = mip.variables[term.index];
      if (variable.integer && variable.lower == variable.upper) {
        fixed += term.value * variable.lower;
      } else {
        terms.push_back(term);
      }
    }
    rest.rows.push_back(terms.empty() ? Row{{}, -kInfinity, kInfinity}
                                      : Row{std::move(terms), row.lower - fixed, row.upper - fixed});
  }
  return rest;
}

class CheckedSolve {
 public:
  CheckedSolve(const Mip& mip, double feasibility, const Deadline& deadline)
      : mip_(without_fixed_integers(mip)), simplex_(make_simplex(mip_, deadline)) {
    simplex_->setPrimalTolerance(std::min(feasibility, kFeasibilityTolerance) / 10);
    simplex_->setDualTolerance(kDualTolerance);
  }

  CheckedLp run(std::span<const unsigned char> basis) {
    if (!basis.empty()) {
      std::ranges::copy(basis, simplex_->statusArray());
      settle_non_basic(*simplex_);
    }
    if (settles(Simplex::kDual)) return std::move(result_);
    simplex_->scaling(0);
    if (settles(Simplex::kPrimal)) return std::move(result_);
    simplex_->allSlackBasis(true);
    if (!settles(Simplex::kDual) && seems_infeasible_ && find_infeasibility_proof(*simplex_, result_.work))
      result_.bound = kInfinity;
    return std::move(result_);
  }

 private:
  bool settles(Simplex method) {
    const LpStatus status = run_simplex(simplex_, method);
    result_.work += simplex_work(*simplex_, simplex_->numberIterations());
    if (status == LpStatus::kInfeasible) {
      seems_infeasible_ = true;
      if (has_infeasibility_proof(*simplex_)) result_.bound = kInfinity;
    }
    if (status != LpStatus::kOptimal) return status == LpStatus::kStopped || result_.bound == kInfinity;
    result_.values.assign(simplex_->getColSolution(), simplex_->getColSolution() + mip_.variable_count());
    result_.basis.assign(simplex_->statusArray(), simplex_->statusArray() + mip_.variable_count() + mip_.row_count());
    result_.bound = std::max(result_.bound, mip_.offset + dual_bound(*simplex_));
    const double value = mip_.objective(result_.values);
    return !has_doubts(*simplex_) && value - result_.bound <= kZeroTolerance * std::max(1.0, std::abs(value));
  }

  Mip mip_;
  std::unique_ptr<ClpSimplex> simplex_;
  bool seems_infeasible_ = false;
  CheckedLp result_;
};

}  // namespace

CheckedLp solve_checked(const Mip& mip, double feasibility, const Deadline& deadline,
                        std::span<const unsigned char> basis) {
  return CheckedSolve(mip, feasibility, deadline).run(basis);
}

}  // namespace cleave
