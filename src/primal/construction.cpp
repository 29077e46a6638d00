#include "primal/construction.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "model/propagation.h"
#include "primal/trivial_points.h"
#include "reformulation/compact_relaxation.h"

namespace cleave {
namespace {

constexpr Work kWorkForBlock = 20'000'000;
// The dearest row's price is raised by this share, and the others' in proportion. Large items then go first.
constexpr double kFavourForDear = 0.05;
// A row in need pays at least this share of its price step, or all of it if there are no duals.
constexpr double kLeastPriceShare = 0.01;
constexpr double kPriceGrowth = 1.3;
// Identical blocks break even at the LP's duals. They are paid more, and more again when one would stay idle.
constexpr double kUrgeGrowth = 2;
constexpr double kMostUrge = 1024;

}  // namespace

Construction::Construction(const Reformulation& reformulation, bool specialised_pricers, std::uint64_t seed)
    : reformulation_(reformulation),
      dice_(seed),
      parts_(reformulation.classes.size()),
      columns_(transpose(reformulation.master.rows, reformulation.master.variable_count())) {
  for (int k = 0; k < reformulation.class_count(); ++k) {
    pricers_.emplace_back(reformulation.classes[k].block, specialised_pricers);
    for (int index = 0; index < reformulation.classes[k].multiplicity(); ++index) order_.push_back({k, index});
  }
  const Mip& master = reformulation.master;
  for (int i = 0; i < master.row_count(); ++i) {
    const SparseVector& terms = master.rows[i].terms;
    bool one_way = true;
    for (const auto& [j, value] : terms) {
      const int k = reformulation.class_of[j];
      one_way = one_way && k != kNoClass && master.variables[j].lower >= 0 && value * terms.front().value > 0;
      if (k == kNoClass) continue;
      if (parts_[k].empty() || parts_[k].back().row != i) parts_[k].push_back({i});
      parts_[k].back().terms.push_back({j - reformulation.classes[k].first, value});
    }
    one_way_.push_back(one_way ? 1 : 0);
    work_ += Work{60} * count(terms);
  }
}

std::optional<std::vector<double>> Construction::run(Work budget, const Deadline& deadline) {
  if (abandoned_) return std::nullopt;
  const Work end = work_ + budget;
  if (passes_ == 0 && placed_ == 0) set_first_prices(budget, deadline);
  if (placed_ == 0) begin_pass();
  while (placed_ < count(order_)) {
    if (deadline.expired()) return std::nullopt;
    abandoned_ = !place(order_[placed_++], deadline);
    if (abandoned_) return std::nullopt;
    if (work_ >= end && placed_ < count(order_)) return std::nullopt;
  }
  place_statics();
  raise_prices();
  placed_ = 0;
  ++passes_;
  abandoned_ = unpriced_;
  split_.resize(reformulation_.original_variable_count);
  return std::move(split_);
}

void Construction::set_first_prices(Work budget, const Deadline& deadline) {
  const Mip& master = reformulation_.master;
  CompactRelaxation lp = solve_compact_relaxation(reformulation_, deadline, budget);
  work_ += lp.work;
  const double least_share = lp.status == LpStatus::kOptimal ? kLeastPriceShare : 1;
  prices_ = std::move(lp.duals);
  activity_.assign(prices_.size(), 0);

  // A row's step is the mean cost of a unit of its activity. Without such costs, it is the mean price.
  double dearest = 0, sum = 0;
  for (const double price : prices_) {
    dearest = std::max(dearest, std::abs(price));
    sum += std::abs(price);
  }
  price_steps_.clear();
  for (int i = 0; i < master.row_count(); ++i) {
    double costs = 0, coefficients = 0;
    for (const auto& [j, value] : master.rows[i].terms) {
      costs += std::abs(master.variables[j].cost);
      coefficients += std::abs(value);
    }
    price_steps_.push_back(costs > 0 ? costs / coefficients : sum > 0 ? sum / master.row_count() : 1);
    if (dearest > 0) prices_[i] *= 1 + kFavourForDear * std::abs(prices_[i]) / dearest;
    if (need(i) != 0) prices_[i] = need(i) * std::max(need(i) * prices_[i], least_share * price_steps_[i]);
  }
}

void Construction::begin_pass() {
  dice_.draw(order_, count(order_));
  activity_.assign(prices_.size(), 0);
  urge_.clear();
  for (const BlockClass& block_class : reformulation_.classes) {
    urge_.push_back(block_class.multiplicity() > 1 ? kUrgeGrowth : 1);
  }
  split_ = point_nearest(reformulation_.split, 0);
  work_ += Work{4} * count(split_);
}

// False if its pricer has found no point.
bool Construction::place(const Member& member, const Deadline& deadline) {
  const int k = member.block_class;
  const BlockClass& block_class = reformulation_.classes[k];
  const BlockDomain room = room_left(k);
  std::optional<SparseVector> point = best_point(k, room, deadline);
  if (!point && room.upper != full_domain(block_class.block).upper) {
    point = best_point(k, full_domain(block_class.block), deadline);
  }
  // Prices can make a block hard, as they do a route. Any point of it still gives a repair a good start.
  if (!point && !std::exchange(unpriced_, true)) point = best_point(k, room, deadline);
  if (!point) return false;
  const auto could_serve = [&] {
    return std::ranges::any_of(parts_[k], [&](const RowPart& part) { return need(part.row) != 0; });
  };
  while (!unpriced_ && block_class.multiplicity() > 1 && urge_[k] < kMostUrge && could_serve() &&
         !serves_a_need(k, *point)) {
    urge_[k] *= kUrgeGrowth;
    std::optional<SparseVector> urged = best_point(k, room, deadline);
    unpriced_ = !urged;
    if (urged) point = std::move(urged);
  }

  const std::vector<int>& variables = block_class.members[member.index];
  for (const int j : variables) split_[j] = 0;
  for (const auto& [j, value] : *point) {
    split_[variables[j]] = value;
    for (const auto& [i, coefficient] : columns_[block_class.first + j]) activity_[i] += coefficient * value;
  }
  return true;
}

std::optional<SparseVector> Construction::best_point(int block_class, const BlockDomain& domain,
                                                     const Deadline& deadline) {
  std::vector<double> objective;
  for (const Variable& variable : reformulation_.classes[block_class].block.variables) {
    objective.push_back(variable.cost);
  }
  for (const auto& [i, terms] : parts_[block_class]) {
    if (unpriced_) break;
    // A row that has got what it needs pays for no more.
    const bool pays = !terms.empty() && prices_[i] * terms.front().value > 0;
    const double price = prices_[i] * (!pays ? 1 : need(i) != 0 ? urge_[block_class] : 0);
    for (const auto& [j, value] : terms) objective[j] -= price * value;
    work_ += 10 + 2 * count(terms);
  }
  BlockPricer& pricer = pricers_[block_class];
  pricer.set_domain(domain);
  PricingAnswer answer = pricer.price(
      {.objective = objective, .effort = PricingEffort::kHeuristic, .budget = kWorkForBlock, .deadline = deadline});
  work_ += answer.work + Work{20} * count(objective);
  if (answer.points.empty()) return std::nullopt;
  return std::move(answer.points.front());
}

// Only bounds, since a further row could cost the block its fast pricer. They forbid, and never force.
BlockDomain Construction::room_left(int block_class) {
  const Mip& block = reformulation_.classes[block_class].block;
  BlockDomain domain = full_domain(block);
  for (const auto& [i, terms] : parts_[block_class]) {
    if (one_way_[i] == 0) continue;
    const Row& row = reformulation_.master.rows[i];
    const double sign = terms.front().value > 0 ? 1 : -1;
    const double room = std::max(0.0, sign * ((sign > 0 ? row.upper : row.lower) - activity_[i]));
    imply_bounds(terms, sign, room, {block.variables, domain.lower, domain.upper},
                 [&](const ImpliedBound& implied) { domain.upper[implied.variable] = implied.value; });
    work_ += 20 + 5 * count(terms);
  }
  return domain;
}

bool Construction::serves_a_need(int block_class, const SparseVector& point) const {
  return std::ranges::any_of(point, [&](const Term& term) {
    return std::ranges::any_of(columns_[reformulation_.classes[block_class].first + term.index],
                               [&](const Term& entry) { return need(entry.index) * entry.value * term.value > 0; });
  });
}

// Each moves as far as its rows ask, which settles slacks and maxima.
void Construction::place_statics() {
  const Mip& master = reformulation_.master;
  const auto shift = [&](int j, double change) {
    for (const auto& [i, coefficient] : columns_[j]) activity_[i] += coefficient * change;
  };
  const auto value_of_static = [&](int j) -> double& {
    return split_[reformulation_.static_split[j - reformulation_.first_static]];
  };
  for (int j = reformulation_.first_static; j < master.variable_count(); ++j) shift(j, value_of_static(j));
  for (int j = reformulation_.first_static; j < master.variable_count(); ++j) {
    const Variable& variable = master.variables[j];
    double& value = value_of_static(j);
    for (const auto& [i, coefficient] : columns_[j]) {
      if (need(i) == 0) continue;
      const double change = ((need(i) > 0 ? master.rows[i].lower : master.rows[i].upper) - activity_[i]) / coefficient;
      double wish = value + change;
      if (variable.integer) wish = change > 0 ? ceil_tolerant(wish) : floor_tolerant(wish);
      wish = std::min(std::max(wish, variable.lower), variable.upper);
      shift(j, wish - std::exchange(value, wish));
    }
  }
}

void Construction::raise_prices() {
  for (int i = 0; i < count(prices_); ++i) {
    prices_[i] += need(i) * (kPriceGrowth - 1) * std::max(std::abs(prices_[i]), price_steps_[i]);
  }
}

double Construction::need(int row) const {
  const Row& sides = reformulation_.master.rows[row];
  if (within(activity_[row], sides.lower, sides.upper)) return 0;
  return activity_[row] < sides.lower ? 1 : -1;
}

}  // namespace cleave
