#include <algorithm>

#include "cuts/original/families/row_combinations.h"
#include "model/numerics.h"

namespace cleave {
namespace {

constexpr int kMaxAggregations = 5;  // longer sums are dense, and seldom violated
constexpr int kMaxStepLength = 200;  // longer rows bring in more than they cancel

// Adds up rows so that continuous variables off their bounds cancel, since rounding gains nothing from them.
class Aggregator {
 public:
  Aggregator(const Mip& mip, std::span<const double> x)
      : mip_(mip), distance_(x.size()), variable_bound_(x.size(), {-1, 0}), tight_rows_(x.size()) {
    for (int j = 0; j < count(x); ++j) {
      if (!mip.variables[j].integer) distance_[j] = NearestBound(mip.variables[j], x[j]).distance;
    }
    for (int i = 0; i < mip.row_count(); ++i) {
      const SparseVector& terms = mip.rows[i].terms;
      if (count(terms) > kMaxStepLength) continue;
      const double slack = NearestSide(mip.rows[i], dot(terms, x)).slack;
      const bool is_bound =
          terms.size() == 2 && mip.variables[terms[0].index].integer != mip.variables[terms[1].index].integer;
      for (const auto& [j, value] : terms) {
        if (mip.variables[j].integer) continue;
        if (is_bound && slack < std::abs(value) * distance_[j]) {
          distance_[j] = slack / std::abs(value);
          variable_bound_[j] = {i, value};
        } else if (!is_bound && slack <= kFeasibilityTolerance) {
          tight_rows_[j].push_back({i, value});
        }
      }
    }
  }

  void start(int row) {
    multipliers_ = {{row, 1}};
    sum_ = mip_.rows[row].terms;
  }

  // Cancels the variable that is farthest from its bounds; false if none can be.
  bool extend() {
    Term step{-1, 0};
    double farthest = kFeasibilityTolerance;
    for (const auto& [j, value] : sum_) {
      if (distance_[j] <= farthest || std::abs(value) <= kZeroTolerance) continue;
      const auto unused = std::ranges::find_if(tight_rows_[j], [&](const Term& row) { return !uses(row.index); });
      if (unused == tight_rows_[j].end()) continue;
      farthest = distance_[j];
      step = {unused->index, -value / unused->value};
    }
    if (step.index < 0) return false;
    multipliers_.push_back(step);
    for (const auto& [j, value] : mip_.rows[step.index].terms) sum_.push_back({j, step.value * value});
    normalize(sum_);
    return true;
  }

  // The sum so far, with each variable replaced by its variable bound where that is nearer than its own bounds.
  SparseVector multipliers() const {
    SparseVector all = multipliers_;
    for (const auto& [j, value] : sum_) {
      const auto [row, coefficient] = variable_bound_[j];
      if (row >= 0 && !uses(row)) all.push_back({row, -value / coefficient});
    }
    return all;
  }

 private:
  bool uses(int row) const { return std::ranges::find(multipliers_, row, &Term::index) != multipliers_.end(); }

  const Mip& mip_;
  // By variable. A row comes with the variable's coefficient there.
  std::vector<double> distance_;  // 0 for an integer variable
  std::vector<Term> variable_bound_;
  std::vector<SparseVector> tight_rows_;

  SparseVector multipliers_;
  SparseVector sum_;
};

}  // namespace

std::vector<Recipe> cmir_recipes(const LinearRelaxation& relaxation, std::span<const double> x, Budget& budget) {
  std::vector<Recipe> recipes;
  Rounder rounder(relaxation, x, budget);
  Aggregator aggregator(relaxation.mip, x);
  for (int i = 0; i < relaxation.mip.row_count() && !budget.spent(); ++i) {
    const bool settled = std::ranges::all_of(relaxation.mip.rows[i].terms, [&](const Term& term) {
      return relaxation.mip.variables[term.index].integer && is_integral(x[term.index]);
    });
    if (settled) continue;
    aggregator.start(i);
    for (int step = 0; step == 0 || (step <= kMaxAggregations && aggregator.extend()); ++step) {
      const SparseVector multipliers = aggregator.multipliers();
      rounder.combine(multipliers);
      if (const double scale = rounder.best_cmir_scale(); scale != 0) {
        recipes.push_back({scaled_multipliers(relaxation, multipliers, scale), CutFamily::kCmir});
        break;
      }
    }
  }
  return recipes;
}

}  // namespace cleave
