#include "detect/canonical_order.h"

#include <algorithm>
#include <utility>

#include "model/sparse.h"

namespace cleave::detection {
namespace {

std::vector<int> sorted_by(const Colors& colors) {
  std::vector<std::pair<std::uint64_t, int>> keys;
  keys.reserve(colors.size());
  for (const std::uint64_t color : colors) keys.emplace_back(color, count(keys));
  std::ranges::sort(keys);
  std::vector<int> order;
  order.reserve(keys.size());
  for (const auto& key : keys) order.push_back(key.second);
  return order;
}

}  // namespace

Colors variable_colors(const Mip& mip) {
  Colors colors;
  colors.reserve(mip.variables.size());
  for (const Variable& x : mip.variables) {
    colors.push_back(mix(mix(mix(hash_of(x.lower), hash_of(x.upper)), hash_of(x.cost)), x.integer ? 1 : 0));
  }
  return colors;
}

std::uint64_t row_color(const Row& row, const Colors& variable_colors) {
  std::uint64_t sum = 0;
  for (const auto& [j, value] : row.terms) sum += mix(variable_colors[j], hash_of(value));
  return mix(mix(sum, hash_of(row.lower)), hash_of(row.upper));
}

SortedMip in_canonical_order(const Mip& mip, const Deadline& deadline) {
  constexpr int kRounds = 3;  // of colour refinement: a colour then depends on all that is within three rows
  Colors colors = variable_colors(mip);
  Colors row_colors(mip.rows.size());
  for (int round = 0; round < kRounds && !deadline.expired(); ++round) {
    Colors next = colors;
    for (int i = 0; i < mip.row_count(); ++i) {
      row_colors[i] = row_color(mip.rows[i], colors);
      for (const auto& [j, value] : mip.rows[i].terms) next[j] += mix(row_colors[i], hash_of(value));
    }
    colors = std::move(next);
  }

  SortedMip sorted{{.offset = mip.offset}, sorted_by(row_colors)};
  std::vector<int> place(mip.variables.size());
  for (const int j : sorted_by(colors)) {
    place[j] = sorted.mip.variable_count();
    sorted.mip.variables.push_back(mip.variables[j]);
  }
  sorted.mip.rows.reserve(mip.rows.size());
  for (const int i : sorted.original_row) {
    SparseVector& terms = sorted.mip.rows.emplace_back(mip.rows[i]).terms;
    for (Term& term : terms) term.index = place[term.index];
    normalize(terms);
  }
  return sorted;
}

}  // namespace cleave::detection
