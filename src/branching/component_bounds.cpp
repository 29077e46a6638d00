#include "branching/component_bounds.h"

#include <algorithm>
#include <cmath>
#include <set>
#include <tuple>

#include "model/numerics.h"

namespace cleave {
namespace {

using Group = std::vector<const Pattern*>;
using Bounds = std::vector<ComponentBound>;

bool meets(const Pattern& pattern, const ComponentBound& bound) {
  return bound.holds(value_at(pattern.integers, bound.variable));
}

double weight_meeting(const Group& group, const ComponentBound& bound) {
  double weight = 0;
  for (const Pattern* pattern : group) weight += meets(*pattern, bound) ? pattern->weight : 0;
  return weight;
}

// The bounds that `target` meets and that tell it from some other pattern of the group.
Bounds distinguishing_bounds(const Pattern& target, const Group& group) {
  std::set<std::pair<int, bool>> differences;
  for (const Pattern* other : group) {
    for (const SparseVector* support : {&target.integers, &other->integers}) {
      for (const Term& term : *support) {
        const double difference = value_at(target.integers, term.index) - value_at(other->integers, term.index);
        if (difference != 0) differences.emplace(term.index, difference > 0);
      }
    }
  }
  Bounds bounds;
  for (const auto& [j, above] : differences)
    bounds.push_back({j, value_at(target.integers, j) + (above ? 0 : 1), above});
  return bounds;
}

Candidate to_candidate(int block_class, Bounds bounds, double weight) {
  std::ranges::sort(bounds, {}, [](const ComponentBound& bound) { return std::pair(bound.variable, bound.at_least); });
  std::uint64_t key = mix(2, block_class);
  for (const ComponentBound& bound : bounds) {
    key = mix(mix(key, 2 * bound.variable + (bound.at_least ? 1 : 0)), hash_of(bound.threshold));
  }
  const auto decision = [&](double lower, double upper) {
    MasterRow row{{{}, lower, upper}, {{block_class, Indicator{{bounds}}}}};
    return Decision{.master_rows = {std::make_shared<const MasterRow>(std::move(row))}};
  };
  const double below = std::floor(weight);
  return {key, weight - below, {decision(-kInfinity, below), decision(below + 1, kInfinity)}};
}

// Narrows the group towards `target`, whose own weight is fractional, until the group's weight is fractional too.
Candidate isolate(int block_class, const Pattern& target, Group group) {
  Bounds chosen;
  double weight = 0;
  do {
    const Bounds options = distinguishing_bounds(target, group);
    if (options.empty()) break;
    // Lower bounds are easier on pricing. Among integer weights, a small one narrows most.
    const auto merit = [&](const ComponentBound& bound) {
      const double share = weight_meeting(group, bound);
      const bool fractional = !is_integral(share);
      return std::tuple(fractional, bound.at_least, fractional ? fractionality(share) : -share);
    };
    chosen.push_back(std::ranges::max(options, {}, merit));
    weight = weight_meeting(group, chosen.back());
    std::erase_if(group, [&](const Pattern* pattern) { return !meets(*pattern, chosen.back()); });
  } while (is_integral(weight));
  return to_candidate(block_class, std::move(chosen), weight);
}

}  // namespace

std::vector<Candidate> component_bound_candidates(const std::vector<std::vector<Pattern>>& patterns, int limit) {
  std::vector<Candidate> candidates;
  for (int k = 0; k < count(patterns); ++k) {
    Group all;
    for (const Pattern& pattern : patterns[k]) all.push_back(&pattern);
    Group targets = all;
    std::ranges::stable_sort(targets, std::greater{}, [](const Pattern* p) { return fractionality(p->weight); });
    for (int t = 0; t < count(targets) && t < limit && count(candidates) < limit; ++t) {
      if (is_integral(targets[t]->weight)) break;
      Candidate candidate = isolate(k, *targets[t], all);
      const bool known = std::ranges::find(candidates, candidate.key, &Candidate::key) != candidates.end();
      if (!known && !is_integral(candidate.fraction)) candidates.push_back(std::move(candidate));
    }
  }
  return candidates;
}

}  // namespace cleave
