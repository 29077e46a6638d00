#include "pricing/knapsack/item_map.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "model/numerics.h"
#include "model/sparse.h"

namespace cleave::knapsack {
namespace {

// Propagation only saves time: the search enforces whatever rows remain.
constexpr int kPropagationRounds = 8;

bool states_equality(const Row& row) {
  return row.terms.size() == 2 && row.lower == 0 && row.upper == 0 && row.terms[0].value == -row.terms[1].value;
}

double least(double coefficient, Range range) { return coefficient * (coefficient > 0 ? range.low : range.high); }
double most(double coefficient, Range range) { return -least(-coefficient, range); }

}  // namespace

bool Range::restrict(double coefficient, double limit) {
  if (empty() || most(coefficient, *this) <= limit) return false;
  if (least(coefficient, *this) > limit) {
    high = low - 1;
  } else if (coefficient > 0) {
    high = static_cast<int>(std::floor(limit / coefficient));
  } else {
    low = static_cast<int>(std::ceil(limit / coefficient));
  }
  return true;
}

ItemMap::ItemMap(std::span<const Variable> variables, IntegerRow row, std::span<const Row> pair_rows)
    : row_(std::move(row)), placements_(variables.size()) {
  for (const Variable& variable : variables) {
    ranges_.push_back({static_cast<int>(variable.lower), static_cast<int>(variable.upper)});
  }
  // A row with one unfixed variable, such as x <= y at a fixed y, becomes a bound once and for all.
  for (const Row& pair_row : pair_rows) {
    const auto unfixed = [&](const Term& term) { return variables[term.index].lower < variables[term.index].upper; };
    if (std::ranges::count_if(pair_row.terms, unfixed) == 2) {
      own_rows_.push_back(pair_row);
    } else {
      add_row(pair_row);
    }
  }
  propagate();
  own_ranges_ = ranges_;
}

Work ItemMap::set_domain(const BlockDomain& domain) {
  for (int j = 0; j < count(ranges_); ++j) {
    ranges_[j] = {std::max(own_ranges_[j].low, static_cast<int>(domain.lower[j])),
                  std::min(own_ranges_[j].high, static_cast<int>(domain.upper[j]))};
    placements_[j] = {.weight = row_.weights[j], .item = j};
  }
  rows_.clear();
  for (const std::vector<Row>* rows : {&std::as_const(own_rows_), &domain.rows}) {
    for (const Row& row : *rows) {
      if (states_equality(row)) {
        merge(representative(row.terms[0].index), representative(row.terms[1].index));
      } else {
        add_row(row);
      }
    }
  }
  for (PairRow& row : rows_) {
    row.first.index = representative(row.first.index);
    row.second.index = representative(row.second.index);
    if (row.first.index == row.second.index) row.first.value += std::exchange(row.second.value, 0);
  }
  infeasible_ = !(propagate() && place_items() && restate_rows());
  return 6 * count(ranges_) + 40 * (count(own_rows_) + count(domain.rows));
}

// Each finite side becomes a PairRow, widened a little so that rounding cannot cut off a point.
void ItemMap::add_row(const Row& row) {
  const Term first = row.terms.empty() ? Term{} : row.terms[0];
  const Term second = row.terms.size() < 2 ? Term{first.index, 0} : row.terms[1];
  const double scale = std::min(1.0, std::abs(first.value) + std::abs(second.value));
  const double slack = kRowSlack * scale;
  if (row.upper < kInfinity) rows_.push_back({first, second, row.upper + slack});
  if (row.lower > -kInfinity) {
    rows_.push_back({{first.index, -first.value}, {second.index, -second.value}, slack - row.lower});
  }
}

int ItemMap::representative(int variable) {
  while (placements_[variable].item != variable) {
    int& parent = placements_[variable].item;
    parent = placements_[parent].item;
    variable = parent;
  }
  return variable;
}

void ItemMap::merge(int first, int second) {
  if (first == second) return;
  if (first > second) std::swap(first, second);
  placements_[second].item = first;
  placements_[first].weight += placements_[second].weight;
  ranges_[first] = {std::max(ranges_[first].low, ranges_[second].low),
                    std::min(ranges_[first].high, ranges_[second].high)};
}

// Returns false if a range is empty.
bool ItemMap::propagate() {
  bool changed = true;
  for (int round = 0; changed && round < kPropagationRounds; ++round) {
    changed = false;
    for (const auto& [first, second, upper] : rows_) {
      changed |= ranges_[first.index].restrict(first.value, upper - least(second.value, ranges_[second.index]));
      changed |= ranges_[second.index].restrict(second.value, upper - least(first.value, ranges_[first.index]));
    }
  }
  return std::ranges::none_of(ranges_, &Range::empty);
}

// Returns false if the row cannot hold.
bool ItemMap::place_items() {
  capacity_ = row_.upper;
  for (int j = 0; j < count(ranges_); ++j) {
    Placement& place = placements_[j];
    if (place.item != j) continue;
    place.step = place.weight < 0 ? -1 : 1;
    place.base = place.weight < 0 ? ranges_[j].high : ranges_[j].low;
    capacity_ -= place.weight * place.base;
    place.weight *= place.step;
  }
  if (capacity_ < 0 || max_room() < 0) return false;

  live_variables_.clear();
  counts_down_ = false;
  for (int j = 0; j < count(ranges_); ++j) {
    Placement& place = placements_[j];
    if (place.item == j) {
      place.count = Item{.weight = place.weight, .count = ranges_[j].high - ranges_[j].low}.copies_within(capacity_);
    } else {
      place = placements_[place.item];
    }
    if (place.count > 0 || place.base != 0) live_variables_.push_back(j);
    counts_down_ |= place.count > 0 && place.step < 0;
  }
  return true;
}

// Drops the rows that always hold. Returns false if one never does.
bool ItemMap::restate_rows() {
  int kept = 0;
  for (PairRow row : rows_) {
    double lowest = 0;
    double highest = 0;
    for (Term* term : {&row.first, &row.second}) {
      const Placement& place = placements_[term->index];
      row.upper -= term->value * place.base;
      term->value *= place.step;
      lowest += least(term->value, {0, place.count});
      highest += most(term->value, {0, place.count});
    }
    if (lowest > row.upper) return false;
    if (highest > row.upper) rows_[kept++] = row;
  }
  rows_.resize(kept);
  return true;
}

}  // namespace cleave::knapsack
