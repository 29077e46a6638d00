#include "cuts/original/sparse_rank.h"

#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

#include "model/numerics.h"
#include "model/sparse.h"

namespace cleave {
namespace {

constexpr double kPivotThreshold = 0.1;  // relative to the row's largest entry

double largest_entry(const SparseVector& row) {
  double largest = 0;
  for (const Term& term : row) largest = std::max(largest, std::abs(term.value));
  return largest;
}

class Elimination {
 public:
  Elimination(std::vector<SparseVector> rows, int column_count) : rows_(std::move(rows)), rows_of_(column_count) {
    for (int i = 0; i < count(rows_); ++i) {
      const double largest = largest_entry(rows_[i]);
      for (Term& term : rows_[i]) {
        term.value /= largest;
        rows_of_[term.index].push_back(i);
      }
      if (largest > 0) by_length_.emplace(count(rows_[i]), i);
    }
  }

  int rows_left() const { return count(by_length_); }

  void eliminate_shortest_row(Budget& budget) {
    const SparseVector row = std::exchange(rows_[by_length_.begin()->second], {});
    by_length_.erase(by_length_.begin());
    const Term pivot = choose_pivot(row);
    for (const int i : std::exchange(rows_of_[pivot.index], {})) {
      const double entry = value_at(rows_[i], pivot.index);
      if (entry == 0) continue;
      budget.charge(200 + 10 * (count(row) + count(rows_[i])));
      by_length_.erase({count(rows_[i]), i});
      subtract(i, entry / pivot.value, row);
      if (!rows_[i].empty()) by_length_.emplace(count(rows_[i]), i);
    }
  }

 private:
  Term choose_pivot(const SparseVector& row) const {
    const double threshold = kPivotThreshold * largest_entry(row);
    return std::ranges::min(row, {}, [&](const Term& term) {
      return std::pair(std::abs(term.value) < threshold, rows_of_[term.index].size());
    });
  }

  void subtract(int i, double factor, const SparseVector& other) {
    SparseVector result;
    auto own = rows_[i].begin();
    for (const auto& [j, value] : other) {
      while (own != rows_[i].end() && own->index < j) result.push_back(*own++);
      const bool shared = own != rows_[i].end() && own->index == j;
      const double entry = (shared ? own++->value : 0.0) - factor * value;
      if (std::abs(entry) <= kZeroTolerance) continue;
      result.push_back({j, entry});
      if (!shared) rows_of_[j].push_back(i);
    }
    result.insert(result.end(), own, rows_[i].end());
    rows_[i] = std::move(result);
  }

  std::vector<SparseVector> rows_;
  std::vector<std::vector<int>> rows_of_;  // by column; may name rows that have lost their entry
  std::set<std::pair<int, int>> by_length_;
};

}  // namespace

int sparse_rank(std::vector<SparseVector> rows, int column_count, Budget& budget) {
  Elimination elimination(std::move(rows), column_count);
  int rank = 0;
  for (; elimination.rows_left() > 0 && !budget.spent(); ++rank) elimination.eliminate_shortest_row(budget);
  return std::min(column_count, rank + elimination.rows_left());
}

}  // namespace cleave
