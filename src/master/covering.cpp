#include "master/covering.h"

#include <algorithm>
#include <functional>
#include <unordered_map>
#include <utility>

#include "model/numerics.h"

namespace cleave {
namespace {

// Clears `droppable` for each variable of the block whose lowering can violate one of the rows.
void lock(std::span<const Row> rows, const BlockClass& block_class, std::vector<bool>& droppable) {
  for (const Row& row : rows) {
    for (const auto& [j, value] : row.terms) {
      if (value > 0 ? row.lower > -kInfinity : row.upper < kInfinity) droppable[block_class.first + j] = false;
    }
  }
}

bool has_function_for_branching(const MasterRows& rows) {
  return std::ranges::any_of(rows.added(), [](const WarmStart::AddedRow& added) {
    return !added.row->is_cut && !added.row->functions.empty();
  });
}

// Where each item has its price, as in bin packing, the sign settles nothing, and equations make for better dives.
bool many_near_zero(std::span<const int> rows, std::span<const double> duals) {
  constexpr double kShareOfMean = 0.01;
  constexpr double kShareOfRows = 0.05;
  if (duals.empty()) return false;
  double sum = 0;
  for (const int i : rows) sum += std::abs(duals[i]);
  const auto near_zero =
      std::ranges::count_if(rows, [&](int i) { return duals[i] <= kShareOfMean * sum / count(rows); });
  return static_cast<double>(near_zero) > kShareOfRows * count(rows);
}

// Splits the column where the weights that its terms keep differ. So each part holds the terms of the next.
void split(const WeightedColumn& whole, std::span<const double> kept, std::vector<WeightedColumn>& parts) {
  for (double done = 0; whole.weight - done > kZeroTolerance;) {
    Column part{whole.column->block_class};
    double end = whole.weight;
    for (int t = 0; t < count(kept); ++t) {
      if (kept[t] - done <= kZeroTolerance) continue;
      part.values.push_back(whole.column->values[t]);
      end = std::min(end, kept[t]);
    }
    const bool intact = count(part.values) == count(kept);
    parts.push_back({intact ? whole.column : std::make_shared<const Column>(std::move(part)), end - done});
    done = end;
  }
}

// Adds up the weights of equal columns, which splitting brings about.
std::vector<WeightedColumn> merged(std::vector<WeightedColumn> parts) {
  std::vector<WeightedColumn> distinct;
  std::unordered_map<std::uint64_t, int> positions;
  for (WeightedColumn& part : parts) {
    const auto [entry, is_new] = positions.emplace(part.column->hash(), count(distinct));
    if (!is_new && *distinct[entry->second].column == *part.column) {
      distinct[entry->second].weight += part.weight;
    } else {
      distinct.push_back(std::move(part));
    }
  }
  return distinct;
}

}  // namespace

Covering::Covering(const Reformulation& reformulation) : reformulation_(reformulation) {
  const Mip& master = reformulation.master;
  std::vector<bool> droppable(master.variables.size());
  for (const BlockClass& block_class : reformulation.classes) {
    for (int j = block_class.first; j < block_class.first + block_class.size(); ++j) {
      droppable[j] = master.variables[j].integer && master.variables[j].cost == 0;
    }
    lock(block_class.block.rows, block_class, droppable);
  }
  const auto counts_item = [&](const Term& term) { return term.value == 1 && droppable[term.index]; };
  for (int i = 0; i < master.row_count(); ++i) {
    const Row& row = master.rows[i];
    if (row.lower == row.upper && row.lower > 0 && std::ranges::all_of(row.terms, counts_item))
      candidates_.push_back(i);
  }
}

void Covering::choose(const MasterRows& rows, std::span<const BlockDomain> domains, std::span<const double> duals) {
  chosen_.clear();
  if (!many_near_zero(candidates_, duals) || has_function_for_branching(rows)) return;
  std::vector<bool> droppable(reformulation_.master.variables.size(), true);
  for (int k = 0; k < count(domains); ++k) lock(domains[k].rows, reformulation_.classes[k], droppable);
  const auto may_drop = [&](const Term& term) {
    const int k = reformulation_.class_of[term.index];
    const int j = term.index - reformulation_.classes[k].first;
    return droppable[term.index] && domains[k].lower[j] == 0 && domains[k].upper[j] <= 1 &&
           count(rows.entries(term.index)) == 1;
  };
  row_of_.assign(droppable.size(), -1);
  for (const int i : candidates_) {
    if (!std::ranges::all_of(rows.row(i).terms, may_drop)) continue;
    chosen_.push_back(i);
    for (const Term& term : rows.row(i).terms) row_of_[term.index] = i;
  }
}

std::vector<WeightedColumn> Covering::without_surplus(std::vector<WeightedColumn> columns,
                                                      std::span<const double> demands) const {
  if (chosen_.empty()) return columns;
  std::ranges::stable_sort(columns, std::greater{}, &WeightedColumn::weight);
  std::vector<double> unmet(demands.begin(), demands.end());
  std::vector<WeightedColumn> parts;
  for (const WeightedColumn& weighted : columns) {
    const Column& column = *weighted.column;
    std::vector<double> kept(column.values.size(), weighted.weight);
    for (int t = 0; t < count(kept); ++t) {
      const int i = row_of_[reformulation_.classes[column.block_class].first + column.values[t].index];
      if (i < 0) continue;
      // A surplus within the LP's tolerance is not worth a part.
      if (unmet[i] < weighted.weight - kFeasibilityTolerance / 10) kept[t] = std::max(0.0, unmet[i]);
      unmet[i] -= kept[t];
    }
    split(weighted, kept, parts);
  }
  return merged(std::move(parts));
}

}  // namespace cleave
