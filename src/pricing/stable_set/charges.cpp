#include "pricing/stable_set/charges.h"

#include <algorithm>
#include <limits>

#include "model/sparse.h"

namespace cleave {

std::optional<Charges> Charges::of(std::span<const PricedTerm> terms, const ConflictGraph& graph) {
  Charges charges;
  charges.shares_.resize(graph.size());
  const auto share = [&](int variable, double weight) {
    charges.shares_[graph.vertex_of(variable)].push_back({count(charges.counters_), static_cast<int>(weight)});
  };
  for (const auto& [function, price] : terms) {
    if (price < 0) return std::nullopt;
    const int term = count(charges.terms_);
    if (const auto* rounded = std::get_if<RoundedSum>(function)) {
      for (const auto& [variable, weight] : rounded->weights) share(variable, weight);
      charges.counters_.push_back({term, rounded->denominator});
      charges.terms_.push_back({price, std::numeric_limits<int>::max()});
      continue;
    }
    for (const auto& bounds : std::get<Indicator>(*function).alternatives) {
      const auto means_taken = [](const ComponentBound& bound) { return bound.at_least && bound.threshold == 1; };
      if (bounds.empty() || !std::ranges::all_of(bounds, means_taken)) return std::nullopt;
      for (const ComponentBound& bound : bounds) share(bound.variable, 1);
      charges.counters_.push_back({term, count(bounds)});
    }
    charges.terms_.push_back({price, 1});
  }
  return charges;
}

double Charges::move(int vertex, int sign) {
  double rise = 0;
  for (const auto& [index, weight] : shares_[vertex]) {
    Counter& counter = counters_[index];
    CountedTerm& term = terms_[counter.term];
    const int before = std::min(term.quotients, term.ceiling);
    term.quotients -= counter.sum / counter.denominator;
    counter.sum += sign * weight;
    term.quotients += counter.sum / counter.denominator;
    rise += term.price * (std::min(term.quotients, term.ceiling) - before);
  }
  return rise;
}

}  // namespace cleave
