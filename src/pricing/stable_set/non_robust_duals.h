// What a request's terms cost as a stable set grows and shrinks, one vertex at a time. Only terms that never get
// cheaper as the set grows are taken.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "pricing/non_robust_duals.h"
#include "pricing/pricer.h"
#include "pricing/stable_set/conflict_graph.h"

namespace cleave::stable_set {

class NonRobustDuals {
 public:
  // Starts with the empty set. Empty if some term may fall as the set grows.
  static std::optional<NonRobustDuals> of(std::span<const PricedTerm> terms, const ConflictGraph& graph);

  bool empty() const { return sums_.empty() && indicators_.empty(); }
  bool reads(int vertex) const { return !links_[vertex].sums.empty() || !links_[vertex].alternatives.empty(); }

  // Returns the increase in cost.
  double add(int vertex);
  void remove(int vertex);

 private:
  // It is met once all its variables are in the set.
  struct Alternative {
    int indicator = 0;
    int missing = 0;
  };
  struct SumLink {
    int sum = 0;
    int weight = 1;
  };
  struct Links {
    std::vector<SumLink> sums;
    std::vector<int> alternatives;
  };

  std::vector<RoundedSumCost> sums_;
  std::vector<IndicatorCost> indicators_;
  std::vector<Alternative> alternatives_;
  std::vector<Links> links_;  // by vertex
};

}  // namespace cleave::stable_set
