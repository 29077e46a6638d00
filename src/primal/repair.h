// Makes an infeasible point feasible by neighbourhood search on an elastic model, in which some rows have a slack
// variable and the objective is the weighted sum of the slacks. Those are the rows that the point violates, and the
// master rows that unused blocks would violate, so that one unserved item can be traded for another. A slack that
// resists gets more weight.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "primal/neighbourhood_search.h"

namespace cleave {

class Repair {
 public:
  // `x` must meet the bounds and integrality. `block_of` is by variable.
  Repair(const Mip& mip, std::span<const int> block_of, std::span<const double> x, std::uint64_t seed);
  Repair(const Repair&) = delete;
  Repair& operator=(const Repair&) = delete;

  // Searches one neighbourhood, and returns the point once it needs no slack.
  std::optional<std::vector<double>> step(const Deadline& deadline);

  // Whether another start is more likely to succeed.
  bool stalled() const;
  Work work() const { return search_.work(); }

 private:
  int violated() const;

  int variable_count_;  // the slacks follow
  std::vector<double> x_;
  Mip elastic_;
  NeighbourhoodSearch search_;
  int fewest_violated_;
  int steps_ = 0;
  int steps_to_fewest_ = 0;
};

}  // namespace cleave
