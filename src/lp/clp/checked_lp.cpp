#include "lp/checked_lp.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "lp/clp/clp_support.h"
#include "lp/clp/ladder.h"
#include "model/checker.h"
#include "model/conditioning.h"
#include "model/numerics.h"
#include "model/sparse.h"

namespace cleave {
namespace {

// Each move of the origin gains about nine digits, and one solve may go to finding the far bounds that are needed.
constexpr int kMostRefinements = 6;
// A step up to this long keeps twelve digits behind the point.
constexpr double kLongestStep = 1000;

bool is_fixed_integer(const Variable& variable) { return variable.integer && variable.lower == variable.upper; }

// Whether a number is surely the one that the user wrote, and not a decimal that reading has rounded.
bool is_read_exactly(double value) {
  constexpr double kRoomForFractions = 1e9, kRoomForIntegers = 0x1p53;
  const double size = std::abs(value);
  return size < kRoomForFractions ? fractionality(1024 * value) == 0
                                  : size < kRoomForIntegers && fractionality(value) == 0;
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
    int exponent = is_fixed_integer(mip.variables[j]) ? 0 : std::ilogb(largest[j]);
    for (const double bound : {mip.variables[j].lower, mip.variables[j].upper}) {
      if (std::isfinite(bound) && bound != 0) exponent = std::min(exponent, kMostBoundExponent - std::ilogb(bound));
    }
    units.push_back(std::ldexp(1.0, -std::max(0, exponent)));
  }
  return units;
}

// Solves for d in  x = origin + units * d.  Every row and variable keeps its place, so that a basis carries over.
class RefinedSolve {
 public:
  RefinedSolve(const Mip& mip, double feasibility, const Deadline& deadline)
      : mip_(mip),
        feasibility_(feasibility),
        deadline_(deadline),
        origin_(mip.variables.size()),
        units_(mip.variables.size(), 1),
        keeps_far_bounds_(mip.variables.size()) {}

  CheckedLp run(const CheckedLp& start) {
    move_origin(start.values.empty() ? origin_ : start.values);
    if (std::ranges::any_of(mip_.rows, [&](const Row& row) { return is_fixed_and_violated(row); }))
      return {.bound = kInfinity};
    result_.basis = start.basis;
    if (refine()) return std::move(result_);
    // A huge coefficient makes much of the tolerance on a bound. In finer units it cannot, though the duals get worse.
    units_ = finer_units(mip_);
    result_.basis.clear();
    if (std::ranges::count(units_, 1.0) < count(units_)) refine();
    return std::move(result_);
  }

 private:
  // False if other units might do better.
  bool refine() {
    bool at_solution = false;
    for (int round = 0; round < kMostRefinements; ++round) {
      const LpStatus status = solve_step();
      if (status == LpStatus::kStopped) return true;
      if (status == LpStatus::kInfeasible) {
        // Rounded data may be all that makes it so. Then the wider sides must fail too.
        if (data_error_ > kZeroTolerance && !std::exchange(widened_, true)) continue;
        result_.bound = kInfinity;
        return true;
      }
      const bool has_values = status == LpStatus::kOptimal || has_guess_;
      if (restore_far_bounds(has_values)) continue;
      result_.has_ray = status == LpStatus::kUnbounded;
      if (!has_values) return result_.has_ray;
      if (move_origin(result_.values)) continue;
      const bool holds = survives_clamping();
      if (holds && meets(result_.bound, mip_.objective(result_.values), kZeroTolerance)) return true;
      // From the solution itself, no large terms are left to cancel.
      if (std::exchange(at_solution, true)) return holds && status == LpStatus::kOptimal;
      origin_ = clamped_values();
    }
    return false;
  }

  LpStatus solve_step() {
    std::unique_ptr<ClpSimplex> simplex = make_simplex(step_lp(), deadline_);
    simplex->setPrimalTolerance(std::min(feasibility_, kFeasibilityTolerance) / 10);
    simplex->setDualTolerance(kZeroTolerance);
    if (!result_.basis.empty()) std::ranges::copy(result_.basis, simplex->statusArray());
    settle_non_basic(*simplex);
    LpVerdict verdict = solve_with_retries(simplex, {.tolerance = kZeroTolerance});
    result_.work += verdict.work;
    if (std::isfinite(verdict.bound)) result_.bound = std::max(result_.bound, with_origin(verdict.bound));
    if (verdict.status == LpStatus::kOptimal) {
      verdict.guess.assign(simplex->getColSolution(), simplex->getColSolution() + mip_.variable_count());
      result_.basis.assign(simplex->statusArray(), simplex->statusArray() + mip_.variable_count() + mip_.row_count());
    }
    has_guess_ = verdict.status == LpStatus::kFailed && !verdict.guess.empty();
    if (verdict.status == LpStatus::kOptimal || has_guess_) {
      result_.values = std::move(verdict.guess);
      for (int j = 0; j < mip_.variable_count(); ++j) result_.values[j] = origin_[j] + units_[j] * result_.values[j];
    }
    return verdict.status;
  }

  Mip step_lp() {
    Mip lp;
    lp.variables.reserve(mip_.variables.size());
    for (int j = 0; j < mip_.variable_count(); ++j) {
      const Variable& x = mip_.variables[j];
      const auto step_to = [&](double bound) {
        return is_left_out(j, bound) ? std::copysign(kInfinity, bound - origin_[j]) : (bound - origin_[j]) / units_[j];
      };
      lp.variables.push_back({step_to(x.lower), step_to(x.upper), is_fixed_integer(x) ? 0 : x.cost * units_[j]});
    }
    data_error_ = 0;
    lp.rows.reserve(mip_.rows.size());
    for (const Row& row : mip_.rows) lp.rows.push_back(step_row(row));
    return lp;
  }

  Row step_row(const Row& row) {
    Row step;
    SafeSum lower, upper;
    lower.add(row.lower);
    upper.add(row.upper);
    double inexact = 0;
    for (const double side : {row.lower, row.upper}) {
      if (std::isfinite(side) && !is_read_exactly(side)) inexact = std::max(inexact, std::abs(side));
    }
    for (const auto& [j, value] : row.terms) {
      if (!is_fixed_integer(mip_.variables[j])) step.terms.push_back({j, value * units_[j]});
      if (origin_[j] == 0) continue;
      lower.add_product(-value, origin_[j]);
      upper.add_product(-value, origin_[j]);
      if (!is_read_exactly(value)) inexact += std::abs(value * origin_[j]);
    }
    if (step.terms.empty()) return step;
    data_error_ = std::max(data_error_, rounding_error(inexact));
    step.lower = lower.value() - (widened_ ? rounding_error(inexact) : 0);
    step.upper = upper.value() + (widened_ ? rounding_error(inexact) : 0);
    return step;
  }

  // The sum is exact but for its last rounding.
  double with_origin(double step_bound) const {
    SafeSum sum;
    sum.add(mip_.offset);
    sum.add(step_bound);
    for (int j = 0; j < mip_.variable_count(); ++j) sum.add_product(mip_.variables[j].cost, origin_[j]);
    return sum.value() - rounding_error(std::abs(sum.value()));
  }

  // Towards `x`, in each variable that is far from there. False if none is.
  bool move_origin(std::span<const double> x) {
    bool moved = false;
    for (int j = 0; j < mip_.variable_count(); ++j) {
      const Variable& variable = mip_.variables[j];
      const double target = std::min(std::max(std::rint(x[j]), variable.lower), variable.upper);
      const bool far = std::abs(target - origin_[j]) >= kLongestStep;
      if (far || is_fixed_integer(variable)) origin_[j] = target;
      moved = moved || far;
    }
    return moved;
  }

  bool is_left_out(int j, double bound) const {
    return !keeps_far_bounds_[j] && std::isfinite(bound) && std::abs(bound - origin_[j]) >= kLargeValue;
  }

  // Those that the values violate, or all if there are no values. False if there are none such.
  bool restore_far_bounds(bool has_values) {
    bool restored = false;
    for (int j = 0; j < mip_.variable_count(); ++j) {
      const Variable& x = mip_.variables[j];
      const bool below = is_left_out(j, x.lower) && (!has_values || result_.values[j] < x.lower);
      const bool above = is_left_out(j, x.upper) && (!has_values || result_.values[j] > x.upper);
      if (below || above) keeps_far_bounds_[j] = restored = true;
    }
    return restored;
  }

  bool is_fixed_and_violated(const Row& row) const {
    return std::ranges::all_of(row.terms, [&](const Term& t) { return is_fixed_integer(mip_.variables[t.index]); }) &&
           strict_violation(row, mip_.variables, origin_) > feasibility_;
  }

  std::vector<double> clamped_values() const {
    std::vector<double> x = result_.values;
    for (int j = 0; j < count(x); ++j)
      x[j] = std::min(std::max(x[j], mip_.variables[j].lower), mip_.variables[j].upper);
    return x;
  }

  // Whether the rows hold once the values are moved inside their bounds, which Clp lets them leave by its tolerance.
  bool survives_clamping() const {
    const std::vector<double> x = clamped_values();
    const auto holds = [&](const Row& row) { return strict_violation(row, mip_.variables, x) <= feasibility_; };
    return std::ranges::all_of(mip_.rows, holds);
  }

  const Mip& mip_;
  double feasibility_;
  const Deadline& deadline_;
  std::vector<double> origin_;
  std::vector<double> units_;
  std::vector<bool> keeps_far_bounds_;
  double data_error_ = 0;   // the most that the rounding of the data may have moved a side of the last LP by
  bool widened_ = false;    // the sides allow for that
  bool has_guess_ = false;  // the last solve failed, but left values
  CheckedLp result_;
};

}  // namespace

CheckedLp solve_checked(const Mip& mip, double feasibility, const Deadline& deadline, const CheckedLp& start) {
  return RefinedSolve(mip, feasibility, deadline).run(start);
}

}  // namespace cleave
