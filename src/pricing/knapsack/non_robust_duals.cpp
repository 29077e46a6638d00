#include "pricing/knapsack/non_robust_duals.h"

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "model/sparse.h"

namespace cleave::knapsack {
namespace {

constexpr int kStateBits = 64;
// An item with `least_term_costs` costs the table one sweep for each copy.
constexpr int kMostCopiesWithTermCosts = 64;

}  // namespace

bool is_supported(const PricedTerm& term) {
  if (term.price >= 0) return true;
  const auto* indicator = std::get_if<Indicator>(term.function);
  return indicator != nullptr && indicator->alternatives.size() == 1;
}

Work NonRobustDuals::build(Core& core, std::span<const PricedTerm> terms) {
  clear();
  for (const PairRow& row : core.map().rows()) add_row(core, row);
  const bool all_zero = core.map().live_variables().empty();
  for (const auto& [function, price] : terms) {
    if (const auto* sum = std::get_if<RoundedSum>(function)) {
      if (price > 0 && !all_zero) add_sum(core, *sum, price);
    } else if (price > 0) {
      add_indicator(core, std::get<Indicator>(*function), price);
    } else if (price < 0) {
      add_negative_indicator(core, std::get<Indicator>(*function).alternatives.front(), price);
    }
  }
  for (Item& item : core.items()) {
    if (item.count > 1 && item.count <= kMostCopiesWithTermCosts && is_coupled(item.id)) find_least_term_costs(item);
  }
  return (all_zero ? 2 : 20) * count(terms) + 15 * (count(core.map().rows()) + count(touched_));
}

void NonRobustDuals::clear() {
  for (const int item : touched_) {
    Links& links = links_[item];
    links.touched = false;
    links.sums.clear();
    links.covered = true;
    links.largest_share = 0;
    links.bounds.clear();
    links.rows.clear();
  }
  touched_.clear();
  sums_.clear();
  indicators_.clear();
  alternatives_.clear();
  state_ = 0;
  initial_cost_ = 0;
}

NonRobustDuals::Links& NonRobustDuals::touch(const Core& core, int item) {
  Links& links = links_[item];
  if (links.touched) return links;
  touched_.push_back(item);
  const Range copies = core.copies(item);
  links.touched = true;
  links.taken = copies.low;
  links.least_at = core.map().placement(item).step > 0 ? 0 : copies.high - copies.low;
  return links;
}

void NonRobustDuals::add_row(const Core& core, const PairRow& row) {
  double upper = row.upper;
  double highest = 0;
  const auto open_part = [&](Term term) {
    const Range copies = core.copies(term.index);
    upper -= term.value * copies.low;
    highest += std::max(0.0, term.value) * (copies.high - copies.low);
    return Term{term.index, copies.low < copies.high ? term.value : 0};
  };
  const Term first = open_part(row.first);
  const Term second = open_part(row.second);
  if (highest <= upper) return;
  if (first.value == 0 && second.value == 0) initial_cost_ = kInfinity;
  for (const auto& [own, other] : {std::pair(first, second), std::pair(second, first)}) {
    if (own.value == 0) continue;
    Links& links = touch(core, own.index);
    links.rows.push_back({own.value, other, upper});
    links.covered = false;
  }
}

void NonRobustDuals::add_sum(const Core& core, const RoundedSum& sum, double price) {
  Weight least = 0;
  Weight spread = 0;
  for (const auto& [variable, weight] : sum.weights) {
    const Placement& place = core.map().placement(variable);
    const Range copies = core.copies(place.item);
    least += static_cast<Weight>(weight) * (place.step > 0 ? place.base + copies.low : place.base - copies.high);
    spread += static_cast<Weight>(weight) * (copies.high - copies.low);
  }
  if (least >= sum.denominator) {
    const Weight steps = least / sum.denominator;
    initial_cost_ += price * static_cast<double>(steps);
    least -= steps * sum.denominator;
  }
  if (least + spread < sum.denominator) return;
  for (const auto& [variable, weight] : sum.weights) {
    const Placement& place = core.map().placement(variable);
    const Range copies = core.copies(place.item);
    if (copies.low == copies.high) continue;
    Links& links = touch(core, place.item);
    links.sums.push_back({count(sums_), static_cast<int>(weight)});
    links.covered = false;
  }
  sums_.push_back({price, sum.denominator, static_cast<int>(least)});
}

void NonRobustDuals::add_indicator(const Core& core, const Indicator& indicator, double price) {
  const auto always = [&](const ComponentBound& component) {
    const ItemBound bound(component, core.map());
    return bound.always(core.copies(bound.item));
  };
  const auto never = [&](const ComponentBound& component) {
    const ItemBound bound(component, core.map());
    return bound.never(core.copies(bound.item));
  };
  const auto certain = [&](const auto& bounds) { return std::ranges::all_of(bounds, always); };
  if (std::ranges::any_of(indicator.alternatives, certain)) {
    initial_cost_ += price;
    return;
  }
  for (const auto& bounds : indicator.alternatives) {
    if (std::ranges::any_of(bounds, never)) continue;
    alternatives_.push_back({.indicator = count(indicators_)});
    for (const ComponentBound& component : bounds) {
      if (!always(component)) attach(core, ItemBound(component, core.map()), indicator.alternatives.size() == 1);
    }
  }
  indicators_.push_back({price});
}

void NonRobustDuals::add_negative_indicator(const Core& core, std::span<const ComponentBound> bounds, double price) {
  const int varying = count_varying(bounds, core.map());
  if (varying <= 0) return;
  alternatives_.push_back({.share = -price / varying});
  for (const ComponentBound& component : bounds) {
    const ItemBound bound(component, core.map());
    if (bound.varies()) attach(core, bound, true);
  }
}

// Adds a bound to the last alternative.
void NonRobustDuals::attach(const Core& core, const ItemBound& bound, bool covered) {
  const BoundLink link{count(alternatives_) - 1, bound};
  ++alternatives_.back().size;
  update_state(link.alternative);
  const Range copies = core.copies(bound.item);
  if (copies.low == copies.high) {
    initial_cost_ += decide_bound(link, copies.low);
    return;
  }
  Links& links = touch(core, bound.item);
  links.bounds.push_back(link);
  links.covered = links.covered && covered && link.alternative < kStateBits;
  links.largest_share = std::max(links.largest_share, alternatives_.back().share);
}

// They are the steps of each rounded sum that the item makes alone, and the error of each negative price's estimate.
void NonRobustDuals::find_least_term_costs(Item& item) {
  Links& links = links_[item.id];
  links.least_term_costs.assign(item.count + 1, 0);
  for (int copies = 0; copies <= item.count; ++copies) {
    double& cost = links.least_term_costs[copies];
    for (const SumLink& link : links.sums) {
      RoundedSumCost alone{sums_[link.sum].price, sums_[link.sum].denominator};
      cost += alone.add(Weight{link.weight} * std::abs(copies - links.least_at));
    }
    for (const auto& [alternative, bound] : links.bounds) {
      const int total = links.taken + copies;
      cost += alternatives_[alternative].share * (bound.estimate(total) - (bound.holds(total) ? 1 : 0));
    }
    if (cost > 0) item.least_term_costs = links.least_term_costs.data();
  }
}

// Returns a positive price that is now certain, or the part of a negative price's estimate that has proved wrong.
double NonRobustDuals::decide_bound(const BoundLink& link, int copies) {
  Alternative& alternative = alternatives_[link.alternative];
  const double kept_before = alternative.kept();
  ++(link.bound.holds(copies) ? alternative.met : alternative.broken);
  update_state(link.alternative);
  if (alternative.indicator < 0)
    return kept_before + alternative.share * link.bound.estimate(copies) - alternative.kept();
  return alternative.met == alternative.size ? indicators_[alternative.indicator].add_alternative() : 0;
}

void NonRobustDuals::update_state(int alternative) {
  if (alternative >= kStateBits) return;
  const Alternative& counts = alternatives_[alternative];
  const std::uint64_t bit = std::uint64_t{1} << alternative;
  state_ = counts.broken > 0 && counts.met + counts.broken < counts.size ? state_ | bit : state_ & ~bit;
}

Range NonRobustDuals::allowed(int item, Range range) const {
  for (const auto& [own, other, upper] : links_[item].rows) {
    const int decision = other.value == 0 ? 0 : links_[other.index].decision;
    if (decision >= 0) range.restrict(own, upper - other.value * decision);
  }
  return range;
}

double NonRobustDuals::decide(int item, int copies) {
  Links& links = links_[item];
  links.decision = copies;
  double cost = 0;
  if (const Weight increase = std::abs(copies - links.least_at); increase > 0) {
    for (const SumLink& link : links.sums) cost += sums_[link.sum].add(link.weight * increase);
  }
  for (const BoundLink& link : links.bounds) cost += decide_bound(link, links.taken + copies);
  return cost;
}

void NonRobustDuals::undo(int item, int copies) {
  Links& links = links_[item];
  links.decision = -1;
  if (const Weight increase = std::abs(copies - links.least_at); increase > 0) {
    for (const SumLink& link : links.sums) sums_[link.sum].remove(link.weight * increase);
  }
  for (const BoundLink& link : links.bounds) {
    Alternative& alternative = alternatives_[link.alternative];
    if (alternative.indicator >= 0 && alternative.met == alternative.size) {
      indicators_[alternative.indicator].remove_alternative();
    }
    --(link.bound.holds(links.taken + copies) ? alternative.met : alternative.broken);
    update_state(link.alternative);
  }
}

}  // namespace cleave::knapsack
