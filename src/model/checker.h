// Checks a solution against rows, bounds and integrality.
#pragma once

#include <span>
#include <vector>

#include "cleave/model.h"

namespace cleave {

struct Violation {
  enum class Kind { kRow, kBound, kIntegrality };

  Kind kind = Kind::kRow;
  int index = 0;      // of the row or the variable
  double value = 0;   // the row's activity or the variable's value
  double amount = 0;  // as the tolerances measure it
};

// Everything that `x` violates beyond the tolerances, the worst first.
std::vector<Violation> find_violations(std::span<const Variable> variables, std::span<const Row> rows,
                                       std::span<const double> x);

inline bool is_feasible(std::span<const Variable> variables, std::span<const Row> rows, std::span<const double> x) {
  return find_violations(variables, rows, x).empty();
}

}  // namespace cleave
