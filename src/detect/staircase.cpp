#include "detect/staircase.h"

#include <algorithm>
#include <numeric>
#include <span>
#include <utility>

#include "model/sparse.h"

namespace cleave::detection {
namespace {

// Longer blocks make the master smaller and its bound stronger, but pricing them soon costs more than that saves.
constexpr int kRowsInBlock = 24;

// Each variable's rows, in one array: a vector for each would take longer to build than to search.
class Columns {
 public:
  explicit Columns(const Mip& mip) : starts_(mip.variables.size() + 1) {
    for (const Row& row : mip.rows) {
      for (const Term& term : row.terms) ++starts_[term.index];
    }
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    rows_.resize(starts_.back());
    for (int i = mip.row_count() - 1; i >= 0; --i) {
      for (const Term& term : mip.rows[i].terms) rows_[--starts_[term.index]] = i;
    }
  }

  std::span<const int> rows_of(int j) const { return {rows_.begin() + starts_[j], rows_.begin() + starts_[j + 1]}; }

 private:
  std::vector<int> starts_;
  std::vector<int> rows_;
};

// Lexicographic breadth-first search (Rose, Tarjan and Lueker, "Algorithmic aspects of vertex elimination on graphs").
// The waiting rows stand in groups that the variables met so far cannot tell apart, and each new variable pulls its
// rows to the front of their groups.
class RowSearch {
 public:
  RowSearch(const Mip& mip, const Columns& columns, std::vector<int> order)
      : mip_(mip), columns_(columns), order_(std::move(order)), place_(mip.rows.size()), group_of_(mip.rows.size()) {
    for (int k = 0; k < count(order_); ++k) place_[order_[k]] = k;
  }

  // Starts at the first row of the given order.
  std::vector<int> run() && {
    std::vector<char> met(mip_.variables.size());
    for (int k = 0; k < count(order_); ++k) {
      ++groups_[group_of_[order_[k]]].first;
      for (const Term& term : mip_.rows[order_[k]].terms) {
        if (std::exchange(met[term.index], 1) != 0) continue;
        for (const int row : columns_.rows_of(term.index)) {
          if (place_[row] > k) pull_forward(row, term.index);
        }
      }
    }
    return std::move(order_);
  }

 private:
  struct Group {
    int first = 0;      // the place of its first waiting row
    int split_by = -1;  // the variable that last split it
    int front = 0;      // the group that this split off
  };

  void pull_forward(int row, int variable) {
    const int old = group_of_[row];
    if (std::exchange(groups_[old].split_by, variable) != variable) {
      groups_[old].front = count(groups_);
      groups_.push_back({.first = groups_[old].first});
    }
    const int other = order_[groups_[old].first++];
    std::swap(order_[place_[row]], order_[place_[other]]);
    std::swap(place_[row], place_[other]);
    group_of_[row] = groups_[old].front;
  }

  const Mip& mip_;
  const Columns& columns_;
  std::vector<int> order_;
  std::vector<int> place_;
  std::vector<int> group_of_;
  std::vector<Group> groups_{1};
};

// For each place, how many variables have a row before it and one at or after it.
std::vector<int> count_crossings(const Mip& mip, const std::vector<int>& order) {
  std::vector<int> latest(mip.variables.size(), -1);
  std::vector<int> crossings(order.size() + 1);
  for (int k = 0; k < count(order); ++k) {
    for (const Term& term : mip.rows[order[k]].terms) {
      const int before = std::exchange(latest[term.index], k);
      if (before < 0) continue;
      ++crossings[before + 1];
      --crossings[k + 1];
    }
  }
  std::partial_sum(crossings.begin(), crossings.end(), crossings.begin());
  return crossings;
}

// Wherever a search starts, it stops at one end of the staircase, and there the second one starts. Empty if the first
// shows that there is no staircase.
std::vector<int> arrange_rows(const Mip& mip, const Deadline& deadline) {
  constexpr double kMostCopies = 10;  // of a variable, on average
  std::vector<int> order;
  for (int i = 0; i < mip.row_count(); ++i) {
    if (!mip.rows[i].terms.empty()) order.push_back(i);
  }
  const Columns columns(mip);
  order = RowSearch(mip, columns, std::move(order)).run();
  const std::vector<int> crossings = count_crossings(mip, order);
  const double copies = std::reduce(crossings.begin(), crossings.end(), 0.0) / kRowsInBlock;
  if (copies > kMostCopies * mip.variable_count() || deadline.expired()) return {};
  std::ranges::reverse(order);
  return RowSearch(mip, columns, std::move(order)).run();
}

// The place after each block, by a shortest path. A cut costs its crossings, and a block costs the square of its
// length, weighted so that with equal crossings everywhere the best length is `length`.
std::vector<int> choose_ends(const std::vector<int>& crossings, int length) {
  const int rows = count(crossings) - 1;
  const double weight = std::reduce(crossings.begin(), crossings.end(), 1.0) / rows / (length * length);
  std::vector<double> cost(rows + 1, kInfinity);
  std::vector<int> start(rows + 1);
  cost[0] = 0;
  for (int end = 1; end <= rows; ++end) {
    for (int first = std::max(0, end - length * 3 / 2); first < end; ++first) {
      const double total = cost[first] + crossings[end] + weight * (end - first) * (end - first);
      if (total >= cost[end]) continue;
      cost[end] = total;
      start[end] = first;
    }
  }
  std::vector<int> ends;
  for (int end = rows; end > 0; end = start[end]) ends.push_back(end);
  std::ranges::reverse(ends);
  return ends;
}

}  // namespace

void propose_staircase(const Mip& mip, const Deadline& deadline, const ProposalSink& sink) {
  const std::vector<int> order = arrange_rows(mip, deadline);
  if (order.size() < 4 || deadline.expired()) return;
  const std::vector<int> ends = choose_ends(count_crossings(mip, order), std::min(kRowsInBlock, count(order) / 2));
  std::vector<int> block_of(mip.rows.size(), kMaster);
  for (int k = 0, block = 0; k < count(order); ++k) {
    if (k == ends[block]) ++block;
    block_of[order[k]] = block;
  }
  sink({std::move(block_of), DetectionMethod::kStaircase,
        "The rows are put in a sequence, which is cut where few variables cross."});
}

}  // namespace cleave::detection
