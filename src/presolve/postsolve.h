// The way between the user's variables and those that presolve left.
#pragma once

#include <span>
#include <vector>

#include "cleave/model.h"

namespace cleave {

struct Postsolve {
  std::vector<int> kept;        // presolved variable -> user's variable
  std::vector<Variable> given;  // by user's variable, with its presolved bounds; one that is not kept is fixed
  std::vector<Row> equalised;   // the covering rows that became equalities, in the user's variables

  // The user's solution that a presolved one stands for.
  std::vector<double> expand(std::span<const double> presolved) const;

  // For a user's solution, one of the presolved model that is no worse.
  std::vector<double> reduce(std::vector<double> x) const;
};

}  // namespace cleave
