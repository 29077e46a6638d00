#include "cuts/original/families/knapsack_row.h"

#include <algorithm>
#include <optional>

#include "model/numerics.h"

namespace cleave {
namespace {

// For direction * terms * x <= direction * side.
std::optional<KnapsackRow> to_knapsack(std::span<const Variable> variables, const SparseVector& terms, double side,
                                       double direction) {
  if (std::isinf(side)) return std::nullopt;
  KnapsackRow knapsack{{}, direction * side};
  double magnitude = std::abs(side), total = 0;
  for (const auto& [j, value] : terms) {
    const Variable& variable = variables[j];
    const double sign = direction * value > 0 ? 1 : -1;
    const double origin = sign > 0 ? variable.lower : variable.upper;
    if (std::isinf(origin)) return std::nullopt;
    knapsack.capacity -= direction * value * origin;
    magnitude += std::abs(value * origin);
    const double range = variable.upper - variable.lower;
    if (range <= 0 || value == 0) continue;
    knapsack.items.push_back({j, sign, origin, range, std::abs(value), variable.integer});
    total += std::abs(value) * range;
  }
  knapsack.capacity += kFeasibilityTolerance + kZeroTolerance * magnitude;
  if (knapsack.items.size() < 2 || total <= knapsack.capacity || knapsack.capacity < 0) return std::nullopt;
  std::ranges::stable_sort(knapsack.items, std::greater{}, &KnapsackRow::Item::weight);
  return knapsack;
}

}  // namespace

std::vector<KnapsackRow> knapsack_rows(std::span<const Variable> variables, std::span<const Row> rows) {
  std::vector<KnapsackRow> knapsacks;
  for (const Row& row : rows) {
    if (auto upper = to_knapsack(variables, row.terms, row.upper, 1)) knapsacks.push_back(std::move(*upper));
    if (auto lower = to_knapsack(variables, row.terms, row.lower, -1)) knapsacks.push_back(std::move(*lower));
  }
  return knapsacks;
}

}  // namespace cleave
