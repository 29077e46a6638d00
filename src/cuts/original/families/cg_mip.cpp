#include <algorithm>

#include "cuts/original/families/row_combinations.h"
#include "mip/mip_solver.h"
#include "model/numerics.h"

namespace cleave {
namespace {

constexpr double kMaxFraction = 0.99;     // stands in for the strict "below 1" of a fractional part
constexpr double kMinViolation = 0.01;    // the sub-MIP's cutoff; a weaker cut would hardly move the bound
constexpr double kMultiplierCost = 1e-4;  // prefers sums of few rows, whose cuts are sparse and strong

// With v the variables' distances from their nearer bounds, the rows read  A v + s = b.  The cut
// floor(u A) v <= floor(u b)  is violated by  f0 - f * v - u * s,  where f and f0 are the fractional parts.
class SeparationMip {
 public:
  SeparationMip(const LinearRelaxation& relaxation, std::span<const double> x) : columns_(x.size()) {
    for (int i = 0; i < relaxation.mip.row_count(); ++i) add_multiplier(relaxation, i, x);
    for (int j = 0; j < count(x); ++j) {
      if (columns_[j].empty()) continue;
      const Variable& variable = relaxation.mip.variables[j];
      const double distance = NearestBound(variable, x[j]).distance;
      if (distance <= kIntegralityTolerance) continue;
      if (variable.integer) {
        add_rounding(std::move(columns_[j]), std::isinf(distance) ? 0 : distance,
                     std::isinf(distance) ? 0 : kMaxFraction);
      } else {  // it must cancel, since a positive coefficient would only be lost
        mip_.rows.push_back({std::move(columns_[j]), 0, 0});
      }
    }
    add_rounding(std::move(side_), -1, kMaxFraction);
  }

  const Mip& mip() const { return mip_; }
  bool empty() const { return sides_.empty(); }

  Recipe recipe(std::span<const double> solution) const {
    Recipe recipe{{}, CutFamily::kCgMip};
    for (int k = 0; k < count(sides_); ++k) {
      if (std::abs(solution[k]) > kZeroTolerance) {
        recipe.multipliers.push_back({sides_[k].index, sides_[k].value * solution[k]});
      }
    }
    return recipe;
  }

 private:
  void add_multiplier(const LinearRelaxation& relaxation, int i, std::span<const double> x) {
    const Row& row = relaxation.mip.rows[i];
    const NearestSide side(row, dot(row.terms, x));
    if (side.slack >= kMaxFraction) return;
    const int u = mip_.variable_count();
    const bool two_way = row.lower == row.upper && !relaxation.integral[i];
    mip_.variables.push_back({two_way ? -kMaxFraction : 0, kMaxFraction, two_way ? 0 : side.slack + kMultiplierCost});
    sides_.push_back({i, side.sign});
    double shifted = side.value;
    for (const auto& [j, value] : row.terms) {
      const NearestBound bound(relaxation.mip.variables[j], x[j]);
      if (std::isfinite(bound.value)) shifted -= value * bound.value;
      columns_[j].push_back({u, side.sign * bound.sign * value});
    }
    if (shifted != 0) side_.push_back({u, side.sign * shifted});
  }

  // sum * u = an integer + a fraction, which costs `weight`.
  void add_rounding(SparseVector sum, double weight, double max_fraction) {
    double least = 0, most = 0;
    for (const auto& [u, value] : sum) {
      least += value * (value > 0 ? mip_.variables[u].lower : mip_.variables[u].upper);
      most += value * (value > 0 ? mip_.variables[u].upper : mip_.variables[u].lower);
    }
    sum.push_back({mip_.variable_count(), -1});
    mip_.variables.push_back({std::floor(least), std::floor(most), 0, true});
    sum.push_back({mip_.variable_count(), -1});
    mip_.variables.push_back({0, max_fraction, weight});
    mip_.rows.push_back({std::move(sum), 0, 0});
  }

  Mip mip_;             // the multipliers are its first variables
  SparseVector sides_;  // for each multiplier, its row and the sign of the side
  std::vector<SparseVector> columns_;
  SparseVector side_;
};

}  // namespace

std::vector<Recipe> cg_mip_recipes(const LinearRelaxation& relaxation, std::span<const double> x, int node_limit,
                                   Budget& budget) {
  const SeparationMip separation(relaxation, x);
  if (separation.empty() || budget.spent()) return {};
  const MipLimits limits{.cutoff = -kMinViolation,
                         .nodes = node_limit,
                         .work = budget.left(),
                         .deadline = budget.deadline(),
                         .cuts = false};
  const MipOutcome outcome = solve_mip(separation.mip(), limits);
  budget.charge(outcome.work);
  std::vector<Recipe> recipes;
  recipes.reserve(outcome.solutions.size());
  for (const std::vector<double>& solution : outcome.solutions) recipes.push_back(separation.recipe(solution));
  return recipes;
}

}  // namespace cleave
