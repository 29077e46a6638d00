#include "pricing/stable_set/non_robust_duals.h"

#include <algorithm>

#include "model/sparse.h"

namespace cleave::stable_set {

std::optional<NonRobustDuals> NonRobustDuals::of(std::span<const PricedTerm> terms, const ConflictGraph& graph) {
  NonRobustDuals duals;
  duals.links_.resize(graph.size());
  const auto links_of = [&](int variable) -> Links& { return duals.links_[graph.vertex_of(variable)]; };
  for (const auto& [function, price] : terms) {
    if (price < 0) return std::nullopt;
    if (const auto* rounded = std::get_if<RoundedSum>(function)) {
      for (const auto& [j, weight] : rounded->weights) {
        links_of(j).sums.push_back({count(duals.sums_), static_cast<int>(weight)});
      }
      duals.sums_.push_back({price, rounded->denominator});
      continue;
    }
    for (const auto& bounds : std::get<Indicator>(*function).alternatives) {
      const auto means_taken = [](const ComponentBound& bound) { return bound.at_least && bound.threshold == 1; };
      if (bounds.empty() || !std::ranges::all_of(bounds, means_taken)) return std::nullopt;
      for (const ComponentBound& bound : bounds)
        links_of(bound.variable).alternatives.push_back(count(duals.alternatives_));
      duals.alternatives_.push_back({count(duals.indicators_), count(bounds)});
    }
    duals.indicators_.push_back({price});
  }
  return duals;
}

double NonRobustDuals::add(int vertex) {
  double increase = 0;
  for (const auto& [sum, weight] : links_[vertex].sums) increase += sums_[sum].add(weight);
  for (const int a : links_[vertex].alternatives) {
    if (--alternatives_[a].missing == 0) increase += indicators_[alternatives_[a].indicator].add_alternative();
  }
  return increase;
}

void NonRobustDuals::remove(int vertex) {
  for (const auto& [sum, weight] : links_[vertex].sums) sums_[sum].remove(weight);
  for (const int a : links_[vertex].alternatives) {
    if (alternatives_[a].missing++ == 0) indicators_[alternatives_[a].indicator].remove_alternative();
  }
}

}  // namespace cleave::stable_set
