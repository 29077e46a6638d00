// What a request's terms cost as a stable set grows and shrinks, one vertex at a time. Only terms that never get
// cheaper as the set grows are taken, so a search may ignore the charges yet to come.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "pricing/pricer.h"
#include "pricing/stable_set/conflict_graph.h"

namespace cleave {

class Charges {
 public:
  // Starts with the empty set. Empty if some term may fall as the set grows.
  static std::optional<Charges> of(std::span<const PricedTerm> terms, const ConflictGraph& graph);

  bool none() const { return terms_.empty(); }
  bool concerns(int vertex) const { return !shares_[vertex].empty(); }

  // Returns the rise in cost.
  double add(int vertex) { return move(vertex, 1); }
  void remove(int vertex) { move(vertex, -1); }

 private:
  // A term's value is the sum of its counters' rounded quotients, up to a ceiling.
  struct Counter {
    int term = 0;
    int denominator = 1;
    int sum = 0;
  };
  struct CountedTerm {
    double price = 0;
    int ceiling = 1;
    int quotients = 0;
  };
  struct Share {
    int counter = 0;
    int weight = 1;
  };

  double move(int vertex, int sign);

  std::vector<CountedTerm> terms_;
  std::vector<Counter> counters_;
  std::vector<std::vector<Share>> shares_;  // by vertex
};

}  // namespace cleave
