#include "lp/checked_lp.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "lp/clp/clp_support.h"
#include "lp/clp/dual_proof.h"
#include "model/checker.h"
#include "model/numerics.h"
#include "model/sparse.h"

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
      : mip_(mip), simplex_(make_simplex(mip_, deadline)) {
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

  const Mip& mip_;
  std::unique_ptr<ClpSimplex> simplex_;
  bool seems_infeasible_ = false;
  CheckedLp result_;
};

// Whether the rows hold once the values are moved inside their bounds, which Clp lets them leave by its tolerance.
bool survives_clamping(const Mip& mip, std::vector<double> values, double feasibility) {
  if (values.empty()) return false;
  for (int j = 0; j < mip.variable_count(); ++j) {
    values[j] = std::min(std::max(values[j], mip.variables[j].lower), mip.variables[j].upper);
  }
  const auto holds = [&](const Row& row) { return strict_violation(row, mip.variables, values) <= feasibility; };
  return std::ranges::all_of(mip.rows, holds);
}

// For each variable, the power of two that brings its largest coefficient down to about 1, as far as its bounds allow.
std::vector<double> finer_units(const Mip& mip) {
  constexpr int kMostBoundExponent = 50;
  std::vector<double> largest(mip.variables.size(), 1);
  for (const Row& row : mip.rows) {
    for (const auto& [j, value] : row.terms) largest[j] = std::max(largest[j], std::abs(value));
  }
  std::vector<double> units;
  for (int j = 0; j < mip.variable_count(); ++j) {
    int exponent = std::ilogb(largest[j]);
    for (const double bound : {mip.variables[j].lower, mip.variables[j].upper}) {
      if (std::isfinite(bound) && bound != 0) exponent = std::min(exponent, kMostBoundExponent - std::ilogb(bound));
    }
    units.push_back(std::ldexp(1.0, -std::max(0, exponent)));
  }
  return units;
}

Mip measured_in(Mip mip, std::span<const double> units) {
  for (int j = 0; j < mip.variable_count(); ++j) {
    Variable& variable = mip.variables[j];
    variable = {variable.lower / units[j], variable.upper / units[j], variable.cost * units[j], variable.integer};
  }
  for (Row& row : mip.rows) {
    for (Term& term : row.terms) term.value *= units[term.index];
  }
  return mip;
}

}  // namespace

CheckedLp solve_checked(const Mip& mip, double feasibility, const Deadline& deadline,
                        std::span<const unsigned char> basis) {
  const Mip rest = without_fixed_integers(mip);
  CheckedLp result = CheckedSolve(rest, feasibility, deadline).run(basis);
  if (result.bound == kInfinity || deadline.expired() || survives_clamping(rest, result.values, feasibility)) {
    return result;
  }
  // A huge coefficient makes much of the tolerance on a bound. In finer units it cannot, though the duals get worse.
  const std::vector<double> units = finer_units(rest);
  if (std::ranges::count(units, 1.0) == count(units)) return result;
  const Mip finer = measured_in(rest, units);
  CheckedLp second = CheckedSolve(finer, feasibility, deadline).run({});
  for (int j = 0; j < count(second.values); ++j) second.values[j] *= units[j];
  second.bound = std::max(second.bound, result.bound);
  second.work += result.work;
  if (second.values.empty()) {
    second.values = std::move(result.values);
    second.basis = std::move(result.basis);
  }
  return second;
}

}  // namespace cleave
