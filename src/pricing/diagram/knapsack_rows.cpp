#include "pricing/diagram/knapsack_rows.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <queue>
#include <tuple>
#include <utility>

#include "model/numerics.h"
#include "model/sparse.h"
#include "pricing/pricer.h"

namespace cleave::diagram {
namespace {

constexpr double kLargestWeight = 1e9;      // fits in an int
constexpr double kLargestResidual = 16000;  // the difference of two such numbers fits in 16 bits

// The sums of the negative and of the positive weights of sign * terms.
std::pair<double, double> activity_range(const SparseVector& terms, double sign) {
  double least = 0;
  double most = 0;
  for (const Term& term : terms) (sign * term.value > 0 ? most : least) += sign * term.value;
  return {least, most};
}

// Adds sign * terms * x <= side, divided by the weights' common divisor. False if its numbers are too large.
bool add_row(const SparseVector& terms, double sign, double side, KnapsackRows& rows) {
  const auto [least, most] = activity_range(terms, sign);
  if (most <= side) return true;
  int divisor = 0;
  for (const Term& term : terms) {
    if (std::abs(term.value) >= kLargestWeight) return false;
    divisor = std::gcd(divisor, static_cast<int>(term.value));
  }
  if (divisor == 0) return false;
  const double capacity = std::floor(floor_tolerant(side) / divisor);
  if (std::abs(capacity) - least / divisor > kLargestResidual) return false;
  for (const Term& term : terms) {
    // A weight that can never fit is cut down to the least such weight, which has 16 bits.
    const double weight = std::min(sign * term.value / divisor, std::abs(capacity) - least / divisor + 1);
    rows.columns[term.index].push_back({count(rows.capacities), static_cast<int>(weight)});
  }
  rows.capacities.push_back(static_cast<int>(capacity));
  return true;
}

// Maximum cardinality search: next comes the row that has the most variables met before, and then the fewest new ones
// that other rows have too.
std::vector<int> visit_rows(const KnapsackRows& rows, const std::vector<std::vector<int>>& members, int start) {
  std::vector<std::pair<int, int>> priority(members.size());
  for (const auto& column : rows.columns) {
    for (const auto& entry : column) priority[entry.row].second -= column.size() > 1 ? 1 : 0;
  }
  // By priority, and then the lowest row first. A row is queued again whenever its priority rises.
  std::priority_queue<std::pair<std::pair<int, int>, int>> queue;
  for (int row = 0; row < count(members); ++row) queue.emplace(priority[row], -row);
  std::vector<char> met(rows.columns.size());
  std::vector<char> done(members.size());
  std::vector<int> visited;
  for (int row = start; count(visited) < count(members);) {
    while (done[row] != 0) {
      row = -queue.top().second;
      queue.pop();
    }
    done[row] = 1;
    visited.push_back(row);
    for (const int j : members[row]) {
      if (std::exchange(met[j], 1) != 0) continue;
      for (const auto& entry : rows.columns[j]) {
        ++priority[entry.row].first;
        ++priority[entry.row].second;
        queue.emplace(priority[entry.row], -entry.row);
      }
    }
  }
  return visited;
}

// By the first row that holds them, and then the heaviest first, since those leave the fewest choices.
std::vector<int> variables_along(const KnapsackRows& rows, const std::vector<int>& row_order) {
  std::vector<int> position(row_order.size());
  for (int k = 0; k < count(row_order); ++k) position[row_order[k]] = k;
  std::vector<std::tuple<int, int, int>> keys;
  for (int j = 0; j < count(rows.columns); ++j) {
    int first = count(row_order);
    int heaviest = 0;
    for (const auto& [row, weight] : rows.columns[j]) {
      first = std::min(first, position[row]);
      heaviest = std::max(heaviest, std::abs(weight));
    }
    keys.emplace_back(first, -heaviest, j);
  }
  std::ranges::sort(keys);
  std::vector<int> order;
  order.reserve(keys.size());
  for (const auto& key : keys) order.push_back(std::get<2>(key));
  return order;
}

std::vector<int> arrange_rows(const KnapsackRows& rows) {
  if (rows.capacities.empty()) return {};
  std::vector<std::vector<int>> members(rows.capacities.size());
  for (int j = 0; j < count(rows.columns); ++j) {
    for (const auto& entry : rows.columns[j]) members[entry.row].push_back(j);
  }
  // A search from any row ends at one end of the arrangement, and the second one starts there.
  return visit_rows(rows, members, visit_rows(rows, members, 0).back());
}

}  // namespace

bool has_knapsack_rows(const Mip& block) {
  const auto whole = [](const Term& term) { return fractionality(term.value) == 0; };
  return has_only_binaries(block) &&
         std::ranges::all_of(block.rows, [&](const Row& row) { return std::ranges::all_of(row.terms, whole); });
}

bool has_only_packing_rows(const Mip& block) {
  const auto packs = [](const SparseVector& terms, double sign, double side) {
    const auto [least, most] = activity_range(terms, sign);
    return most <= side || least == 0;
  };
  return std::ranges::all_of(
      block.rows, [&](const Row& row) { return packs(row.terms, 1, row.upper) && packs(row.terms, -1, -row.lower); });
}

std::optional<KnapsackRows> to_knapsack_rows(const Mip& block) {
  KnapsackRows rows;
  rows.columns.resize(block.variables.size());
  for (const Row& row : block.rows) {
    if (!add_row(row.terms, 1, row.upper, rows) || !add_row(row.terms, -1, -row.lower, rows)) return std::nullopt;
  }
  std::vector<int> row_order = arrange_rows(rows);
  rows.order = variables_along(rows, row_order);
  std::ranges::reverse(row_order);
  rows.reverse_order = variables_along(rows, row_order);
  return rows;
}

}  // namespace cleave::diagram
