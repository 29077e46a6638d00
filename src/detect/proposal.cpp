#include "detect/proposal.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "model/sparse.h"

namespace cleave::detection {
namespace {

class DisjointSets {
 public:
  explicit DisjointSets(int size) : parent_(size) { std::iota(parent_.begin(), parent_.end(), 0); }

  int find(int element) {
    while (parent_[element] != element) element = parent_[element] = parent_[parent_[element]];
    return element;
  }

  // Takes two roots, and returns that of their union.
  int join(int a, int b) { return parent_[std::max(a, b)] = std::min(a, b); }

  const std::vector<int>& parents() const { return parent_; }

 private:
  std::vector<int> parent_;
};

// The block that has all of the row's variables, the border's aside.
int enclosing_block(const Row& row, const Border& border, const std::vector<int>& block_of_variable) {
  int block = kMaster;
  for (const Term& term : row.terms) {
    if (border.variables[term.index] != 0) continue;
    const int own = block_of_variable[term.index];
    if (own == kMaster || (block != kMaster && block != own)) return kMaster;
    block = own;
  }
  return block;
}

}  // namespace

std::vector<int> blocks_within(const Mip& mip, const Border& border) {
  DisjointSets sets(mip.variable_count());
  const bool has_linking = std::ranges::count(border.variables, 1) > 0;
  std::vector<int> anchors(mip.rows.size(), -1);  // a variable of each row that makes a block
  for (int i = 0; i < mip.row_count(); ++i) {
    fetch_ahead(mip, i, sets.parents());
    if (border.rows[i] != 0 || mip.rows[i].terms.size() < 2) continue;
    for (const Term& term : mip.rows[i].terms) {
      if (has_linking && border.variables[term.index] != 0) continue;
      const int root = sets.find(term.index);
      anchors[i] = anchors[i] < 0 ? root : sets.join(anchors[i], root);
    }
  }

  std::vector<int> block_of(mip.rows.size(), kMaster);
  std::vector<int> block_of_variable(mip.variables.size(), kMaster);
  for (int i = 0, blocks = 0; i < mip.row_count(); ++i) {
    if (anchors[i] < 0) continue;
    int& block = block_of_variable[sets.find(anchors[i])];
    if (block == kMaster) block = blocks++;
    block_of[i] = block;
  }
  for (int j = 0; j < mip.variable_count(); ++j) block_of_variable[j] = block_of_variable[sets.find(j)];
  for (int i = 0; i < mip.row_count(); ++i) {
    if (anchors[i] < 0) block_of[i] = enclosing_block(mip.rows[i], border, block_of_variable);
  }
  return block_of;
}

Decomposition to_decomposition(const std::vector<int>& block_of) {
  Decomposition decomposition;
  for (int i = 0; i < count(block_of); ++i) {
    if (block_of[i] == kMaster) continue;
    if (block_of[i] >= count(decomposition.blocks)) decomposition.blocks.resize(block_of[i] + 1);
    decomposition.blocks[block_of[i]].push_back(i);
  }
  return decomposition;
}

std::int64_t count_nonzeros(const Mip& mip) {
  std::int64_t nonzeros = 0;
  for (const Row& row : mip.rows) nonzeros += count(row.terms);
  return nonzeros;
}

std::vector<int> thresholds_at_gaps(std::vector<int> sizes, int most) {
  constexpr double kLargestShare = 0.6;
  std::ranges::sort(sizes);
  std::vector<std::pair<double, int>> gaps;
  double room = kLargestShare * std::reduce(sizes.begin(), sizes.end(), 0.0);
  for (int k = count(sizes) - 1; k > 0 && (room -= sizes[k]) >= 0; --k) {
    if (sizes[k - 1] > 1 && sizes[k - 1] < sizes[k]) gaps.emplace_back(1.0 * sizes[k - 1] / sizes[k], sizes[k]);
  }
  std::ranges::sort(gaps);
  std::vector<int> thresholds;
  for (int k = 0; k < std::min(most, count(gaps)); ++k) thresholds.push_back(gaps[k].second);
  return thresholds;
}

}  // namespace cleave::detection
