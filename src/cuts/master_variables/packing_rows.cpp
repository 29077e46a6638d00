#include "cuts/master_variables/packing_rows.h"

#include <algorithm>
#include <cmath>
#include <optional>

#include "model/numerics.h"

namespace cleave {
namespace {

// Rounding hardly matters in rows with larger numbers.
constexpr double kLargestPackingSide = 1e4;
// Coefficients are rounded down, which only weakens the row. In a scaled row, one this close below an integer is that
// integer.
constexpr double kRatioSlack = 1e-12;

std::optional<PackingRow> as_packing_row(const Row& row, const Reformulation& reformulation) {
  if (row.terms.empty()) return std::nullopt;
  // Dividing by the smallest coefficient undoes any scaling or change of sign.
  const double unit = std::ranges::min(row.terms, {}, [](const Term& term) { return std::abs(term.value); }).value;
  const double side = (unit > 0 ? row.upper : row.lower) / unit;
  if (side < 1 - kIntegralityTolerance || side > kLargestPackingSide) return std::nullopt;
  PackingRow packing{{}, static_cast<int>(floor_tolerant(side))};
  for (const auto& [j, value] : row.terms) {
    const double ratio = value / unit;
    if (ratio < 0 || reformulation.master.variables[j].lower < 0) return std::nullopt;
    if (!is_small_block_integer(reformulation, j)) continue;
    packing.terms.push_back({j, std::floor(std::min(ratio, kLargestPackingSide) + kRatioSlack)});
  }
  return packing.terms.empty() ? std::nullopt : std::optional(packing);
}

}  // namespace

bool is_small_block_integer(const Reformulation& reformulation, int master_variable) {
  const Variable& variable = reformulation.master.variables[master_variable];
  return reformulation.class_of[master_variable] != kNoClass && variable.integer && variable.lower >= 0 &&
         variable.upper <= kLargestPackingSide;
}

std::vector<PackingRow> find_packing_rows(const Reformulation& reformulation) {
  std::vector<PackingRow> rows;
  for (const Row& row : reformulation.master.rows) {
    if (std::optional<PackingRow> packing = as_packing_row(row, reformulation)) rows.push_back(std::move(*packing));
  }
  return rows;
}

}  // namespace cleave
