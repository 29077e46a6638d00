// Checks a solution against rows, bounds and integrality.
#pragma once

#include <span>
#include <vector>

#include "cleave/check.h"
#include "cleave/model.h"
#include "model/accuracy.h"

namespace cleave {

// constant + cost * x, right to its last digit even where huge terms cancel.
double objective_value(std::span<const Variable> variables, double constant, std::span<const double> x);

// Everything that `x` violates beyond the tolerances, the worst first.
std::vector<Violation> find_violations(std::span<const Variable> variables, std::span<const Row> rows,
                                       std::span<const double> x, const Accuracy& accuracy = {});

inline bool is_feasible(std::span<const Variable> variables, std::span<const Row> rows, std::span<const double> x) {
  return find_violations(variables, rows, x).empty();
}

// The row's violation, relative to max(1, |side|) as usual, but to no more than its terms without the big-M ones.
// By the usual measure, s - t + 1e9 y <= 1e9 would let s exceed t by 1000 when y is 1.
// Nor does a large side buy more than 0.01 and the rounding error, or whole units would go missing.
double strict_violation(const Row& row, std::span<const Variable> variables, std::span<const double> x);

// What the solver asks of its own solutions: feasible, and by `strict_violation` too.
bool is_acceptable(std::span<const Variable> variables, std::span<const Row> rows, std::span<const double> x,
                   double feasibility);

}  // namespace cleave
