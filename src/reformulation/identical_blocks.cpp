#include "reformulation/identical_blocks.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <numeric>
#include <optional>
#include <unordered_map>
#include <utility>

#include "model/propagation.h"
#include "model/sparse.h"

namespace cleave {
namespace {

using Colors = std::vector<std::uint64_t>;
using MasterColumns = std::vector<SparseVector>;  // for each split variable, its entries in the master rows

// Independent of the order of the terms, given colours for their variables.
std::uint64_t row_color(const Row& row, const Colors& colors) {
  std::uint64_t sum = 0;
  for (const auto& [j, value] : row.terms) sum += mix(colors[j], hash_of(value));
  return mix(mix(sum, hash_of(row.lower)), hash_of(row.upper));
}

std::vector<int> order_by(const Colors& colors) {
  std::vector<int> order(colors.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](int j) { return colors[j]; });
  return order;
}

int distinct_count(Colors colors) {
  std::ranges::sort(colors);
  return static_cast<int>(std::unique(colors.begin(), colors.end()) - colors.begin());
}

// Tells variables apart by the rows that they are in, until that tells no more apart.
void refine(const Mip& block, Colors& colors) {
  constexpr int kRounds = 30;  // a long path would need one for each of its variables
  int distinct = distinct_count(colors);
  for (int round = 0; round < kRounds && distinct < count(colors); ++round) {
    Colors around(colors.size());
    for (const Row& row : block.rows) {
      const std::uint64_t color = row_color(row, colors);
      for (const auto& [j, value] : row.terms) around[j] += mix(color, hash_of(value));
    }
    for (int j = 0; j < count(colors); ++j) colors[j] = mix(colors[j], around[j]);
    const int before = std::exchange(distinct, distinct_count(colors));
    if (distinct == before) return;
  }
}

// Variables that still share a colour are most likely symmetric, so that any of them may be put first.
void break_ties(const Mip& block, Colors& colors) {
  constexpr int kAttempts = 30;  // of telling apart variables that refinement leaves alike
  for (int attempt = 0; attempt < kAttempts; ++attempt) {
    const std::vector<int> order = order_by(colors);
    const auto tie = std::ranges::adjacent_find(order, {}, [&](int j) { return colors[j]; });
    if (tie == order.end()) return;
    colors[*tie] = mix(colors[*tie], 1);
    refine(block, colors);
  }
}

Colors initial_colors(const BlockClass& block, const MasterColumns& master_columns) {
  Colors colors;
  for (int j = 0; j < block.size(); ++j) {
    const Variable& variable = block.block.variables[j];
    std::uint64_t color = mix(hash_of(master_columns[block.members.front()[j]]), variable.integer ? 1 : 0);
    for (const double number : {variable.lower, variable.upper, variable.cost}) color = mix(color, hash_of(number));
    colors.push_back(color);
  }
  return colors;
}

// A block's variables and rows in an order that identical blocks are likely to share.
struct CanonicalOrder {
  std::vector<int> variables;
  std::vector<int> rows;
};

CanonicalOrder canonical_order(const Mip& block, Colors colors) {
  break_ties(block, colors);
  CanonicalOrder order{order_by(colors), {}};
  for (int position = 0; position < count(colors); ++position) colors[order.variables[position]] = mix(0, position);
  Colors row_colors;
  for (const Row& row : block.rows) row_colors.push_back(row_color(row, colors));
  order.rows = order_by(row_colors);
  return order;
}

// If `block` equals `model` position by position, its split variables in the order of `model`'s variables.
std::optional<std::vector<int>> match(const BlockClass& model, const CanonicalOrder& model_order,
                                      const BlockClass& block, const CanonicalOrder& order,
                                      const MasterColumns& master_columns) {
  if (block.size() != model.size() || block.block.row_count() != model.block.row_count()) return std::nullopt;
  std::vector<int> renamed(block.size());
  std::vector<int> member(block.size());
  for (int position = 0; position < block.size(); ++position) {
    const int from = order.variables[position];
    const int to = model_order.variables[position];
    renamed[from] = to;
    member[to] = block.members.front()[from];
    if (block.block.variables[from] != model.block.variables[to] ||
        master_columns[member[to]] != master_columns[model.members.front()[to]]) {
      return std::nullopt;
    }
  }
  Row row;
  for (int position = 0; position < block.block.row_count(); ++position) {
    row = block.block.rows[order.rows[position]];
    for (Term& term : row.terms) term.index = renamed[term.index];
    normalize(row.terms);
    if (row != model.block.rows[model_order.rows[position]]) return std::nullopt;
  }
  return member;
}

// Models mostly list the variables and rows of identical blocks in the same order, and then need no guessing.
bool equal_as_listed(const BlockClass& model, const BlockClass& block, const MasterColumns& master_columns) {
  const auto column = [&](int j) -> const SparseVector& { return master_columns[j]; };
  return block.block.variables == model.block.variables && block.block.rows == model.block.rows &&
         std::ranges::equal(block.members.front(), model.members.front(), {}, column, column);
}

bool has_unbounded_integer(const Mip& block) {
  const auto unbounded = [](const Variable& variable) {
    return variable.integer && !std::isfinite(variable.upper - variable.lower);
  };
  if (std::ranges::none_of(block.variables, unbounded)) return false;
  Mip tightened = block;
  return !tighten_integer_bounds(tightened) || std::ranges::any_of(tightened.variables, unbounded);
}

// Equal for identical blocks.
std::uint64_t signature(const Mip& block, const Colors& colors) {
  std::uint64_t sum = 0;
  for (const Row& row : block.rows) sum += row_color(row, colors);
  return sum;
}

}  // namespace

std::vector<BlockClass> merge_identical_blocks(std::vector<BlockClass> blocks, const SplitModel& split,
                                               const Deadline& deadline) {
  MasterColumns master_columns(split.mip.variable_count());
  for (const int i : split.master_rows) {
    for (const auto& [j, value] : split.mip.rows[i].terms) master_columns[j].push_back({i, value});
  }
  const auto order_of = [&](const BlockClass& block) {
    Colors colors = initial_colors(block, master_columns);
    refine(block.block, colors);
    return canonical_order(block.block, std::move(colors));
  };

  std::vector<BlockClass> classes;
  std::unordered_map<std::uint64_t, std::vector<int>> classes_by_signature;
  std::unordered_map<int, CanonicalOrder> class_orders;  // only of classes that have met a look-alike
  const auto join = [&](const BlockClass& block, const std::vector<int>& look_alikes) {
    const CanonicalOrder order = order_of(block);
    for (const int k : look_alikes) {
      if (!class_orders.contains(k)) class_orders[k] = order_of(classes[k]);
      if (auto member = match(classes[k], class_orders[k], block, order, master_columns)) {
        classes[k].members.push_back(std::move(*member));
        return true;
      }
    }
    return false;
  };
  for (BlockClass& block : blocks) {
    if (!has_unbounded_integer(block.block)) {
      if (!classes.empty() && equal_as_listed(classes.back(), block, master_columns)) {
        classes.back().members.push_back(std::move(block.members.front()));
        continue;
      }
      if (deadline.expired()) {
        classes.push_back(std::move(block));
        continue;
      }
      constexpr int kMostLookAlikes = 50;  // keeps the time linear if many blocks look alike and differ
      auto& look_alikes = classes_by_signature[signature(block.block, initial_colors(block, master_columns))];
      if (!look_alikes.empty() && join(block, look_alikes)) continue;
      if (count(look_alikes) < kMostLookAlikes) look_alikes.push_back(count(classes));
    }
    classes.push_back(std::move(block));
  }
  return classes;
}

}  // namespace cleave
