#include "lp/completion.h"

#include <algorithm>
#include <cmath>

#include "lp/checked_lp.h"
#include "model/checker.h"

namespace cleave {
namespace {

std::vector<double> rounded(const Mip& mip, std::span<const double> x) {
  std::vector<double> result(x.begin(), x.end());
  for (int j = 0; j < mip.variable_count(); ++j) {
    const Variable& variable = mip.variables[j];
    if (variable.integer || std::abs(x[j]) < kLpNoise / 10) result[j] = std::rint(x[j]);
    result[j] = std::min(std::max(result[j], variable.lower), variable.upper);
  }
  return result;
}

}  // namespace

std::optional<std::vector<double>> round_solution(const Mip& mip, std::span<const double> x, double feasibility) {
  std::vector<double> result = rounded(mip, x);
  const auto holds = [&](const Row& row) { return strict_violation(row, mip.variables, result) <= feasibility / 10; };
  if (!std::ranges::all_of(mip.rows, holds)) return std::nullopt;
  return result;
}

std::optional<std::vector<double>> complete_solution(const Mip& mip, std::span<const double> x, Work& work,
                                                     const Deadline& deadline, double feasibility) {
  if (!std::ranges::all_of(x, [](double value) { return std::isfinite(value); })) return std::nullopt;
  std::vector<double> result = rounded(mip, x);
  if (!std::ranges::all_of(mip.variables, &Variable::integer)) {
    Mip fixed = mip;
    for (int j = 0; j < mip.variable_count(); ++j) {
      if (mip.variables[j].integer) fixed.variables[j].lower = fixed.variables[j].upper = result[j];
    }
    const CheckedLp lp = solve_checked(fixed, feasibility, deadline);
    work += lp.work;
    if (!lp.values.empty()) result = rounded(mip, lp.values);
  }
  if (!is_acceptable(mip.variables, mip.rows, result, feasibility)) return std::nullopt;
  return result;
}

}  // namespace cleave
