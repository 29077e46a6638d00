#include "pricing/diagram/row_tables.h"

#include <algorithm>
#include <array>

#include "model/sparse.h"

namespace cleave::diagram {
namespace {

constexpr int kWidestTable = 1024;  // cells for an item; a larger capacity is scaled down

// The greatest a[i] + b[i], in independent chains that the processor overlaps.
double best_sum(const double* a, const double* b, int size) {
  std::array<double, 4> best{-kInfinity, -kInfinity, -kInfinity, -kInfinity};
  int i = 0;
  for (; i + 4 <= size; i += 4) {
#pragma GCC unroll 4
    for (int k = 0; k < 4; ++k) best[k] = std::max(best[k], a[i + k] + b[i + k]);
  }
  for (; i < size; ++i) best[0] = std::max(best[0], a[i] + b[i]);
  return std::ranges::max(best);
}

}  // namespace

RowTables::RowTables(const KnapsackRows& rows, const Packing& packing, std::span<const double> multipliers)
    : memberships_(packing.items.size()), untabled_(packing.items.size() + 1) {
  std::vector<int> table_of(multipliers.size(), -1);
  for (int layer = 0; layer < count(packing.items); ++layer) {
    const auto& column = rows.columns[packing.items[layer]];
    double price = 0;
    for (const auto& [row, weight] : column) price += multipliers[row] * weight;
    if (price == 0) untabled_[layer] = std::max(0.0, packing.profits[layer]);
    for (const auto& [row, weight] : column) {
      if (multipliers[row] == 0) continue;
      if (table_of[row] < 0) {
        table_of[row] = count(tables_);
        Table& table = tables_.emplace_back(Table{.row = row});
        while (packing.capacities[row] >> table.shift >= kWidestTable) ++table.shift;
        table.width = 1 + (packing.capacities[row] >> table.shift);
      }
      Table& table = tables_[table_of[row]];
      memberships_[layer].push_back({table_of[row], count(table.layers)});
      table.layers.push_back(layer);
      table.weights.push_back(weight >> table.shift);
      table.shares.push_back(packing.profits[layer] * (multipliers[row] * weight / price));
      work_ += 80 + table.width / 3;
    }
  }
  for (int layer = count(packing.items) - 1; layer >= 0; --layer) untabled_[layer] += untabled_[layer + 1];
  for (Table& table : tables_) {
    table.cells = std::make_unique_for_overwrite<double[]>((table.layers.size() + 1) * table.width);
    fill(table);
  }
}

void RowTables::fill(Table& table) const {
  std::fill_n(table.from(count(table.layers)), table.width, 0.0);
  for (int k = count(table.layers) - 1; k >= 0; --k) {
    const int weight = table.weights[k];
    const double* later = table.from(k + 1);
    std::copy_n(later, weight, table.from(k));
    kernel_(table.from(k) + weight, later + weight, later, table.shares[k], table.width - weight);
  }
}

// Item by item, shifts the shares until all of its rows gain the same from taking it.
void RowTables::balance() {
  // For each table, the most that the items so far can give while they leave each capacity.
  std::vector<std::vector<double>> earlier;
  earlier.reserve(tables_.size());
  for (const Table& table : tables_) earlier.emplace_back(table.width);
  std::vector<double> gains, scratch(kWidestTable);
  for (const std::vector<Membership>& memberships : memberships_) {
    gains.clear();
    double mean = 0;
    for (const auto& [t, k] : memberships) {
      const Table& table = tables_[t];
      const int weight = table.weights[k];
      const double with = best_sum(earlier[t].data() + weight, table.from(k + 1), table.width - weight);
      gains.push_back(table.shares[k] + with - best_sum(earlier[t].data(), table.from(k + 1), table.width));
      mean += gains.back() / count(memberships);
    }
    for (int i = 0; i < count(memberships); ++i) {
      const auto& [t, k] = memberships[i];
      Table& table = tables_[t];
      table.shares[k] += mean - gains[i];
      const int size = table.width - table.weights[k];
      kernel_(scratch.data(), earlier[t].data(), earlier[t].data() + table.weights[k], table.shares[k], size);
      std::copy_n(scratch.begin(), size, earlier[t].begin());
    }
  }
  for (Table& table : tables_) fill(table);
}

void RowTables::bound_after(int decided, const Sweep& sweep, LayerBound& bound) const {
  bound.constant = untabled_[decided];
  bound.lookups.clear();
  for (const Table& table : tables_) {
    if (decided <= table.layers.front()) {
      bound.constant += table.from(0)[table.width - 1];
    } else if (decided <= table.layers.back()) {
      const auto k = static_cast<int>(std::ranges::lower_bound(table.layers, decided) - table.layers.begin());
      bound.lookups.push_back({table.from(k), sweep.slot(table.row), table.shift});
    }
  }
}

}  // namespace cleave::diagram
