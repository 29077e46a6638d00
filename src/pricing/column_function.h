// Master rows that are not linear in the original variables give a column the coefficient f(x), for one of the
// functions here. They read only integer variables with finite bounds, by their index in the block.
#pragma once

#include <variant>
#include <vector>

#include "cleave/model.h"

namespace cleave {

// floor(weights * x / denominator), the coefficient in a rank-1 Chvátal-Gomory cut. The weights are positive integers,
// sorted by index, and their variables are non-negative.
struct RoundedSum {
  SparseVector weights;
  int denominator = 2;

  friend bool operator==(const RoundedSum&, const RoundedSum&) = default;
};

// x[variable] >= threshold, or its negation.
struct ComponentBound {
  int variable = 0;
  double threshold = 1;  // an integer
  bool at_least = true;

  bool holds(double value) const { return (value > threshold - 0.5) == at_least; }
  friend bool operator==(const ComponentBound&, const ComponentBound&) = default;
};

// 1 if x meets every bound of at least one alternative, else 0. Branching on identical blocks has one alternative;
// a clique cut has several.
struct Indicator {
  std::vector<std::vector<ComponentBound>> alternatives;

  friend bool operator==(const Indicator&, const Indicator&) = default;
};

using ColumnFunction = std::variant<RoundedSum, Indicator>;

// `point` is sorted by index.
double evaluate(const ColumnFunction& function, const SparseVector& point);

}  // namespace cleave
