#include "pricing/knapsack/couplings.h"

#include <algorithm>
#include <cstdlib>

#include "model/sparse.h"

namespace cleave::knapsack {

bool is_supported(const PricedTerm& term) {
  if (term.price >= 0) return true;
  const auto* indicator = std::get_if<Indicator>(term.function);
  return indicator != nullptr && indicator->alternatives.size() == 1;
}

Work Couplings::build(const Core& core, std::span<const PricedTerm> terms) {
  clear();
  for (const PairRow& row : core.map().rows()) add_row(core, row);
  const bool all_zero = core.map().live_variables().empty();
  for (const auto& [function, price] : terms) {
    if (const auto* sum = std::get_if<RoundedSum>(function)) {
      if (price > 0 && !all_zero) add_sum(core, *sum, price);
    } else if (price > 0) {
      add_fee(core, std::get<Indicator>(*function), price);
    } else if (price < 0) {
      add_reward(core, std::get<Indicator>(*function).alternatives.front(), price);
    }
  }
  return (all_zero ? 2 : 20) * count(terms) + 15 * (count(core.map().rows()) + count(touched_));
}

void Couplings::clear() {
  for (const int item : touched_) {
    Links& links = links_[item];
    links.touched = false;
    links.sums.clear();
    links.fees.clear();
    links.rewards.clear();
    links.rows.clear();
  }
  touched_.clear();
  sums_.clear();
  fees_.clear();
  alternatives_.clear();
  rewards_.clear();
  initial_charge_ = 0;
}

Couplings::Links& Couplings::touch(const Core& core, int item) {
  Links& links = links_[item];
  if (!links.touched) touched_.push_back(item);
  links.touched = true;
  links.taken = core.copies(item).low;
  return links;
}

void Couplings::add_row(const Core& core, const PairRow& row) {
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
  if (first.value == 0 && second.value == 0) initial_charge_ = kInfinity;
  if (first.value != 0) touch(core, first.index).rows.push_back({first.value, second, upper});
  if (second.value != 0) touch(core, second.index).rows.push_back({second.value, first, upper});
}

void Couplings::add_sum(const Core& core, const RoundedSum& sum, double price) {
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
    initial_charge_ += price * static_cast<double>(steps);
    least -= steps * sum.denominator;
  }
  if (least + spread < sum.denominator) return;
  for (const auto& [variable, weight] : sum.weights) {
    const Placement& place = core.map().placement(variable);
    const Range copies = core.copies(place.item);
    if (copies.low == copies.high) continue;
    const int free_copies = place.step > 0 ? 0 : copies.high - copies.low;
    touch(core, place.item).sums.push_back({count(sums_), free_copies, static_cast<Weight>(weight)});
  }
  sums_.push_back({price, sum.denominator, least});
}

void Couplings::add_fee(const Core& core, const Indicator& indicator, double price) {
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
    initial_charge_ += price;
    return;
  }
  for (const auto& bounds : indicator.alternatives) {
    if (std::ranges::any_of(bounds, never)) continue;
    Alternative alternative{.fee = count(fees_)};
    for (const ComponentBound& component : bounds) {
      if (always(component)) continue;
      const ItemBound bound(component, core.map());
      touch(core, bound.item).fees.push_back({count(alternatives_), bound});
      ++alternative.missing;
    }
    alternatives_.push_back(alternative);
  }
  fees_.push_back({price});
}

void Couplings::add_reward(const Core& core, std::span<const ComponentBound> bounds, double price) {
  const int shares = reward_shares(bounds, core.map());
  if (shares <= 0) return;
  rewards_.push_back({-price / shares});
  for (const ComponentBound& component : bounds) {
    const RewardLink link{count(rewards_) - 1, ItemBound(component, core.map())};
    if (!link.bound.varies()) continue;
    const Range copies = core.copies(link.bound.item);
    if (copies.low == copies.high) {
      initial_charge_ += settle_share(link, copies.low);
    } else {
      touch(core, link.bound.item).rewards.push_back(link);
    }
  }
}

// Returns how much of the advance must be paid back.
double Couplings::settle_share(const RewardLink& link, int copies) {
  Reward& reward = rewards_[link.reward];
  const double credited = reward.kept() + reward.share * link.bound.estimate(copies);
  ++(link.bound.holds(copies) ? reward.met : reward.broken);
  return credited - reward.kept();
}

Range Couplings::allowed(int item, Range range) const {
  for (const auto& [own, other, upper] : links_[item].rows) {
    const int decision = other.value == 0 ? 0 : links_[other.index].decision;
    if (decision >= 0) range.restrict(own, upper - other.value * decision);
  }
  return range;
}

double Couplings::decide(int item, int copies) {
  Links& links = links_[item];
  links.decision = copies;
  double charge = 0;
  for (const SumLink& link : links.sums) {
    if (copies == link.free_copies) break;  // the same for all of an item's links
    Sum& sum = sums_[link.sum];
    const Weight before = sum.total / sum.denominator;
    sum.total += link.weight * std::abs(copies - link.free_copies);
    const Weight steps = sum.total / sum.denominator - before;
    charge += sum.price * static_cast<double>(steps);
  }
  for (const FeeLink& link : links.fees) {
    if (!link.bound.holds(links.taken + copies)) continue;
    Alternative& alternative = alternatives_[link.alternative];
    if (--alternative.missing == 0 && ++fees_[alternative.fee].complete == 1) charge += fees_[alternative.fee].price;
  }
  for (const RewardLink& link : links.rewards) charge += settle_share(link, links.taken + copies);
  return charge;
}

void Couplings::undo(int item, int copies) {
  Links& links = links_[item];
  links.decision = -1;
  for (const SumLink& link : links.sums) {
    if (copies == link.free_copies) break;
    sums_[link.sum].total -= link.weight * std::abs(copies - link.free_copies);
  }
  for (const FeeLink& link : links.fees) {
    if (!link.bound.holds(links.taken + copies)) continue;
    Alternative& alternative = alternatives_[link.alternative];
    if (alternative.missing++ == 0) --fees_[alternative.fee].complete;
  }
  for (const RewardLink& link : links.rewards) {
    Reward& reward = rewards_[link.reward];
    --(link.bound.holds(links.taken + copies) ? reward.met : reward.broken);
  }
}

}  // namespace cleave::knapsack
