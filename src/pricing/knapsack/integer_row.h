// A row over integer variables, restated with integer weights so that loads are compared exactly.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "cleave/model.h"
#include "model/numerics.h"
#include "pricing/knapsack/knapsack.h"

namespace cleave::knapsack {

// A row is widened by up to this much, so that rounding cannot cut off a point, while every point still passes the
// check.
inline constexpr double kRowSlack = 0.1 * kFeasibilityTolerance;

// lower <= weights * x <= upper. Fixed variables have weight 0, and no activity within the bounds overflows.
struct IntegerRow {
  std::vector<Weight> weights;  // one for each variable
  Weight lower = 0;
  Weight upper = 0;
};

// The weights are the smallest integers in the coefficients' ratios or, if there are none, the coefficients on a grid
// far finer than the feasibility tolerance. Empty if the row's range is too wide for such a grid. The row is negated if
// that leaves less room below its upper side. The variables have finite bounds.
std::optional<IntegerRow> to_integer_row(const Row& row, std::span<const Variable> variables);

}  // namespace cleave::knapsack
