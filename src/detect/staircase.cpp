#include "detect/staircase.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <numeric>
#include <optional>
#include <span>
#include <string>
#include <utility>

#include <fmt/core.h>

#include "model/sparse.h"

namespace cleave::detection {
namespace {

// Longer blocks make the master smaller and its bound stronger, but pricing them soon costs more than that saves.
constexpr int kRowsInBlock = 24;

// The rows that take part, and each variable's rows among them. These are in one array: a vector for each variable
// would take longer to build than to search.
struct Pattern {
  // Where a variable's rows are in `rows_by_variable`.
  struct Column {
    int start = 0;
    int length = 0;
  };

  Pattern(const Mip& mip, std::size_t longest_row) : columns(mip.variables.size()) {
    for (int i = 0; i < mip.row_count(); ++i) {
      fetch_ahead(mip, i, columns);
      if (mip.rows[i].terms.empty() || mip.rows[i].terms.size() > longest_row) continue;
      rows.push_back(i);
      for (const Term& term : mip.rows[i].terms) ++columns[term.index].length;
    }
    int entries = 0;
    for (Column& column : columns) {
      column.start = entries;
      entries += std::exchange(column.length, 0);
    }
    rows_by_variable.resize(entries);
    for (const int i : rows) {
      fetch_ahead(mip, i, columns);
      for (const Term& term : mip.rows[i].terms) {
        Column& column = columns[term.index];
        rows_by_variable[column.start + column.length++] = i;
      }
    }
  }

  std::vector<int> rows;
  std::vector<Column> columns;
  std::vector<int> rows_by_variable;
};

struct Sequence {
  std::vector<int> rows;
  std::vector<int> crossings;  // for each place, how many variables have a row before it and one at or after it
};

// Lexicographic breadth-first search (Rose, Tarjan and Lueker, "Algorithmic aspects of vertex elimination on graphs").
// The waiting rows stand in groups that the variables met so far cannot tell apart, and each new variable pulls its
// rows to the front of their groups.
class RowSearch {
 public:
  RowSearch(const Mip& mip, const Pattern& pattern, std::vector<int> order)
      : mip_(mip), pattern_(pattern), order_(std::move(order)), positions_(mip.rows.size()) {
    for (int k = 0; k < count(order_); ++k) positions_[order_[k]].place = k;
    visits_.reserve(pattern.columns.size());
    for (const Pattern::Column& column : pattern.columns) visits_.push_back({column, column.length});
  }

  // Starts at the first row of the given order. Empty as soon as too many variables cross, or at the deadline.
  Sequence run(const Deadline& deadline) && {
    constexpr std::int64_t kMostCopies = 10;  // of a variable, on average; with more the master is too large
    constexpr int kRowsBetweenPolls = 256;
    std::int64_t crossings_left = kMostCopies * kRowsInBlock * mip_.variable_count();
    std::vector<int> crossings{0};
    for (int k = 0; k < count(order_); ++k) {
      crossings.push_back(crossings.back() + visit(k));
      crossings_left -= crossings.back();
      if (crossings_left < 0 || (k % kRowsBetweenPolls == 0 && deadline.expired())) return {};
    }
    return {std::move(order_), std::move(crossings)};
  }

 private:
  struct Position {
    int place = 0;
    int group = 0;
  };

  struct Visits {
    Pattern::Column column;
    int left = 0;  // of its rows
  };

  struct Group {
    int first = 0;      // the place of its first waiting row
    int split_by = -1;  // the variable that last split it
    int front = 0;      // the group that this split off
  };

  // Returns how many more variables cross after the row at `place` than before it. The steps are separate loops, so
  // that each waits for memory once, and not once for each variable.
  int visit(int place) {
    const SparseVector& terms = mip_.rows[order_[place]].terms;
    ++groups_[positions_[order_[place]].group].first;
    for (const Term& term : terms) __builtin_prefetch(&visits_[term.index]);
    int ended = 0;
    met_.clear();
    for (const Term& term : terms) {
      Visits& visits = visits_[term.index];
      if (visits.left == visits.column.length) {
        met_.push_back(term.index);
        __builtin_prefetch(rows_of(term.index).data());
      }
      ended += --visits.left == 0 ? 1 : 0;
    }
    for (const int j : met_) {
      for (const int row : rows_of(j)) {
        if (positions_[row].place > place) pull_forward(row, j);
      }
    }
    return count(met_) - ended;
  }

  std::span<const int> rows_of(int variable) const {
    const auto [start, length] = visits_[variable].column;
    return std::span(pattern_.rows_by_variable).subspan(start, length);
  }

  void pull_forward(int row, int variable) {
    __builtin_prefetch(mip_.rows[row].terms.data());
    const int old = positions_[row].group;
    if (std::exchange(groups_[old].split_by, variable) != variable) {
      groups_[old].front = count(groups_);
      groups_.push_back({.first = groups_[old].first});
    }
    const int other = order_[groups_[old].first++];
    std::swap(order_[positions_[row].place], order_[positions_[other].place]);
    std::swap(positions_[row].place, positions_[other].place);
    positions_[row].group = groups_[old].front;
  }

  const Mip& mip_;
  const Pattern& pattern_;
  std::vector<int> order_;
  std::vector<Position> positions_;  // by row
  std::vector<Visits> visits_;       // by variable
  std::vector<Group> groups_{1};
  std::vector<int> met_;  // the variables that the current row is the first to have
};

// A search from any row ends at one end of the staircase, and the second one starts there. Empty if there is no
// staircase.
Sequence arrange_rows(const Mip& mip, std::size_t longest_row, const Deadline& deadline) {
  const Pattern pattern(mip, longest_row);
  std::vector<int> order = RowSearch(mip, pattern, pattern.rows).run(deadline).rows;
  if (order.empty()) return {};
  std::ranges::reverse(order);
  return RowSearch(mip, pattern, std::move(order)).run(deadline);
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

// Leaves the longer rows in the master. False once no more proposals are wanted.
bool propose_for_rows_up_to(std::size_t longest_row, std::string origin, const Mip& mip, const Deadline& deadline,
                            const ProposalSink& sink) {
  const auto [order, crossings] = arrange_rows(mip, longest_row, deadline);
  if (order.size() < 4) return !deadline.expired();
  const std::vector<int> ends = choose_ends(crossings, std::min(kRowsInBlock, count(order) / 2));
  std::vector<int> block_of(mip.rows.size(), kMaster);
  for (int k = 0, block = 0; k < count(order); ++k) {
    if (k == ends[block]) ++block;
    block_of[order[k]] = block;
  }
  return sink({std::move(block_of), DetectionMethod::kStaircase, std::move(origin)});
}

// The longest row's length once the few that are far longer than the rest are set aside; empty if none are.
std::optional<std::size_t> longest_step(const Mip& mip) {
  // At most a tenth of the rows may span the staircase, and each is at least three times as long as any other row.
  constexpr int kRowsForEachSpanningRow = 10;
  constexpr std::size_t kLeastRatio = 3;
  std::vector<std::size_t> lengths;
  lengths.reserve(mip.rows.size());
  for (const Row& row : mip.rows) lengths.push_back(row.terms.size());
  const int most = mip.row_count() / kRowsForEachSpanningRow;
  if (most == 0) return std::nullopt;
  std::ranges::nth_element(lengths, lengths.begin() + most, std::greater{});
  std::sort(lengths.begin(), lengths.begin() + most, std::greater{});
  for (int k = most; k > 0; --k) {
    if (lengths[k] > 1 && lengths[k - 1] >= kLeastRatio * lengths[k]) return lengths[k];
  }
  return std::nullopt;
}

}  // namespace

void propose_staircase(const Mip& mip, const Deadline& deadline, const ProposalSink& sink) {
  const std::string how = "are put in a sequence, which is cut where few variables cross.";
  if (!propose_for_rows_up_to(mip.variables.size(), "The rows " + how, mip, deadline, sink)) return;
  if (const std::optional<std::size_t> longest = longest_step(mip)) {
    std::string origin = fmt::format("The master has the rows of more than {} variables. The others {}", *longest, how);
    propose_for_rows_up_to(*longest, std::move(origin), mip, deadline, sink);
  }
}

}  // namespace cleave::detection
