#include "primal/neighbourhoods.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>
#include <queue>
#include <utility>

namespace cleave {

bool spans_blocks(const Row& row, std::span<const int> block_of) {
  int first = kNoBlock;
  return std::ranges::any_of(row.terms, [&](const Term& term) {
    if (first == kNoBlock) first = block_of[term.index];
    return block_of[term.index] != kNoBlock && block_of[term.index] != first;
  });
}

Neighbourhoods::Neighbourhoods(const Mip& mip, std::span<const SparseVector> columns, std::vector<int> block_of)
    : mip_(mip), columns_(columns), block_of_(std::move(block_of)) {
  int costed = 0;
  for (int j = 0; j < mip.variable_count(); ++j) {
    block_count_ = std::max(block_count_, block_of_[j] + 1);
    if (mip.variables[j].integer) integers_.push_back(j);
    mean_cost_ += std::abs(mip.variables[j].cost);
    costed += mip.variables[j].cost != 0 ? 1 : 0;
  }
  mean_cost_ /= std::max(1, costed);
  std::vector<int> equations, others;
  for (int i = 0; i < mip.row_count(); ++i) {
    const Row& row = mip.rows[i];
    const bool master = spans_blocks(row, block_of_);
    is_master_.push_back(master ? 1 : 0);
    (master ? tying_rows_ : row.lower == row.upper ? equations : others).push_back(i);
    longest_row_ = std::max(longest_row_, count(row.terms));
    nonzeros_ += count(row.terms);
  }
  has_master_rows_ = !tying_rows_.empty();
  if (!has_master_rows_) tying_rows_ = equations.empty() ? others : equations;
}

std::vector<NeighbourhoodKind> Neighbourhoods::kinds() const {
  if (integers_.empty() || tying_rows_.empty()) return {};
  std::vector kinds{NeighbourhoodKind::kRows, NeighbourhoodKind::kAdjacent};
  if (mean_cost_ > 0) kinds.push_back(NeighbourhoodKind::kCheap);
  if (block_count_ > 1) kinds.push_back(NeighbourhoodKind::kBlocks);
  if (has_master_rows_) kinds.push_back(NeighbourhoodKind::kWindow);
  return kinds;
}

std::vector<int> Neighbourhoods::fixing_order(NeighbourhoodKind kind, std::span<const double> x, Dice& dice) {
  const std::vector<double> distance = distances(kind, choose_centre(x, dice), dice);
  std::vector<int> order = integers_;
  dice.draw(order, count(order));
  std::ranges::stable_sort(order, std::greater(), [&](int j) { return distance[j]; });
  work_ += 10 * nonzeros_ + Work{100} * mip_.row_count() + Work{150} * count(order);
  if (kind != NeighbourhoodKind::kAdjacent && kind != NeighbourhoodKind::kCheap) return order;

  // What is taken out of a solution needs other places to go to. So where the nearest share s of the non-zero
  // variables is free, the nearest share sqrt(s) of the others is.
  std::vector<double> share(x.size());
  for (int k = 0; k < count(order); ++k) {
    const double rank = 1 - static_cast<double>(k) / count(order);
    share[order[k]] = x[order[k]] != 0 ? rank : rank * rank;
  }
  std::ranges::stable_sort(order, std::greater(), [&](int j) { return share[j]; });
  return order;
}

// Mostly a variable that costs something, with a chance in proportion to that cost.
int Neighbourhoods::choose_centre(std::span<const double> x, Dice& dice) const {
  constexpr double kAnyCentre = 0.2;
  const auto loss = [&](int j) {
    const Variable& variable = mip_.variables[j];
    const double cheapest = variable.cost > 0 ? variable.lower : variable.upper;
    return std::isfinite(cheapest) ? std::abs(variable.cost * (x[j] - cheapest)) : 0;
  };
  double left = 0;
  for (int j = 0; j < count(x); ++j) left += loss(j);
  left *= dice.fraction() < kAnyCentre ? 0 : dice.fraction();
  for (int j = 0; j < count(x) && left > 0; ++j) {
    left -= loss(j);
    if (left <= 0) return j;
  }
  return integers_[dice.below(count(integers_))];
}

// The first master row on a short random walk, or else any.
int Neighbourhoods::row_near(int variable, Dice& dice) const {
  constexpr int kLongestWalk = 10;
  for (int step = 0; step < kLongestWalk && !columns_[variable].empty(); ++step) {
    const int row = columns_[variable][dice.below(count(columns_[variable]))].index;
    if (is_master_row(row) || !has_master_rows_) return row;
    const SparseVector& terms = mip_.rows[row].terms;
    variable = terms[dice.below(count(terms))].index;
  }
  return tying_rows_[dice.below(count(tying_rows_))];
}

std::vector<double> Neighbourhoods::distances(NeighbourhoodKind kind, int centre, Dice& dice) const {
  if (kind == NeighbourhoodKind::kBlocks) return block_distances(centre, dice);
  if (kind == NeighbourhoodKind::kRows) return row_distances(centre, dice);
  std::vector<double> lengths;
  for (int i = 0; i < mip_.row_count(); ++i) {
    const bool closed = kind == NeighbourhoodKind::kWindow && is_master_row(i);
    lengths.push_back(closed ? kInfinity : count(mip_.rows[i].terms) * (1 + dice.fraction()));
  }
  if (kind == NeighbourhoodKind::kWindow) return path_distances(mip_.rows[row_near(centre, dice)].terms, lengths, 0);
  // A variable of mean cost is about as long a step as the longest row.
  return path_distances({{centre, 1}}, lengths, kind == NeighbourhoodKind::kCheap ? longest_row_ / mean_cost_ : 0);
}

// A variable in no block is as near as the nearest block with which it shares a row.
std::vector<double> Neighbourhoods::block_distances(int centre, Dice& dice) const {
  std::vector<double> of_block(block_count_);
  for (double& distance : of_block) distance = dice.fraction();
  if (block_of_[centre] != kNoBlock) of_block[block_of_[centre]] = 0;
  std::vector<double> distance(block_of_.size(), kInfinity);
  for (const Row& row : mip_.rows) {
    double nearest = kInfinity;
    for (const Term& term : row.terms) {
      if (block_of_[term.index] != kNoBlock) nearest = std::min(nearest, of_block[block_of_[term.index]]);
    }
    for (const Term& term : row.terms) {
      const int block = block_of_[term.index];
      distance[term.index] = block != kNoBlock ? of_block[block] : std::min(distance[term.index], nearest);
    }
  }
  return distance;
}

// A variable in none of the rows, such as one that opens a bin, follows those that are.
std::vector<double> Neighbourhoods::row_distances(int centre, Dice& dice) const {
  std::vector<double> distance(block_of_.size(), kInfinity);
  const auto reach = [&](int row, double at) {
    for (const Term& term : mip_.rows[row].terms) distance[term.index] = std::min(distance[term.index], at);
  };
  for (const int row : tying_rows_) reach(row, dice.fraction());
  reach(row_near(centre, dice), 0);
  std::vector<double> nearest(mip_.row_count(), kInfinity);
  for (int i = 0; i < mip_.row_count(); ++i) {
    for (const Term& term : mip_.rows[i].terms) nearest[i] = std::min(nearest[i], distance[term.index]);
  }
  for (int j = 0; j < count(distance); ++j) {
    if (distance[j] < kInfinity) continue;
    for (const Term& entry : columns_[j]) distance[j] = std::min(distance[j], nearest[entry.index]);
  }
  return distance;
}

// Dijkstra's algorithm. To pass a row takes its length, and to pass a variable takes `cost_length` times its cost, or
// times the mean cost if it has none. The sources are passed for free.
std::vector<double> Neighbourhoods::path_distances(const SparseVector& sources, std::span<const double> row_lengths,
                                                   double cost_length) const {
  std::vector<double> distance(block_of_.size(), kInfinity);
  std::vector<double> of_row(row_lengths.size(), kInfinity);
  std::priority_queue<std::pair<double, int>, std::vector<std::pair<double, int>>, std::greater<>> queue;
  const auto reach = [&](int j, double at, double length) {
    distance[j] = at;
    for (const Term& entry : columns_[j]) {
      const double beyond = at + length + row_lengths[entry.index];
      if (beyond >= of_row[entry.index]) continue;
      of_row[entry.index] = beyond;
      queue.emplace(beyond, entry.index);
    }
  };
  for (const Term& source : sources) reach(source.index, 0, 0);
  while (!queue.empty()) {
    const auto [at, row] = queue.top();
    queue.pop();
    if (at > of_row[row]) continue;
    for (const Term& term : mip_.rows[row].terms) {
      if (distance[term.index] < kInfinity) continue;
      const double cost = std::abs(mip_.variables[term.index].cost);
      reach(term.index, at, cost_length * (cost > 0 ? cost : mean_cost_));
    }
  }
  return distance;
}

}  // namespace cleave
