#include "engine/completion.h"

#include <algorithm>
#include <cmath>

#include "engine/lp.h"
#include "model/checker.h"
#include "model/sparse.h"
#include "model/tolerances.h"

namespace cleave {
namespace {

std::vector<double> rounded(const Mip& mip, std::span<const double> x) {
  std::vector<double> result(x.begin(), x.end());
  for (int j = 0; j < mip.variable_count(); ++j) {
    const Variable& variable = mip.variables[j];
    if (variable.integer || std::abs(x[j]) < 1e-13) result[j] = std::rint(x[j]);
    result[j] = std::min(std::max(result[j], variable.lower), variable.upper);
  }
  return result;
}

// The integer variables move to the sides, so that no tolerance of the LP applies to them.
Mip continuous_part(const Mip& mip, std::span<const double> x) {
  Mip part{mip.variables, {}, 0};
  for (int j = 0; j < mip.variable_count(); ++j) {
    if (mip.variables[j].integer) part.variables[j] = {x[j], x[j], 0, false};
  }
  for (const Row& row : mip.rows) {
    SparseVector terms;
    double fixed = 0;
    for (const Term& term : row.terms) {
      if (mip.variables[term.index].integer) {
        fixed += term.value * x[term.index];
      } else {
        terms.push_back(term);
      }
    }
    if (!terms.empty()) part.rows.push_back({std::move(terms), row.lower - fixed, row.upper - fixed});
  }
  return part;
}

}  // namespace

std::optional<std::vector<double>> round_solution(const Mip& mip, std::span<const double> x) {
  std::vector<double> result = rounded(mip, x);
  const auto holds = [&](const Row& row) {
    return relative_violation(dot(row.terms, result), row.lower, row.upper) <= kFeasibilityTolerance / 10;
  };
  if (!std::ranges::all_of(mip.rows, holds)) return std::nullopt;
  return result;
}

std::optional<std::vector<double>> complete_solution(const Mip& mip, std::span<const double> x, Work& work) {
  std::vector<double> result = rounded(mip, x);
  if (!std::ranges::all_of(mip.variables, &Variable::integer)) {
    Lp lp(continuous_part(mip, result));
    lp.set_scaling(false);
    const LpStatus status = lp.solve(Simplex::kPrimal);
    work += lp.work();
    if (status == LpStatus::kOptimal) result = rounded(mip, lp.values());
  }
  if (!is_feasible(mip.variables, mip.rows, result)) return std::nullopt;
  return result;
}

}  // namespace cleave
