// The presolve rules. Each reads the same state for all rows and variables and only proposes changes, so what it
// proposes does not depend on their order, and blocks that were identical stay so.
#pragma once

#include <vector>

#include "model/mip.h"

namespace cleave::presolving {

inline constexpr int kMaster = -1;

// The model between two rules. Nothing is renumbered yet: a fixed variable is one whose bounds are equal.
struct State {
  Mip mip;
  std::vector<int> block_of;  // by row
  std::vector<bool> removed;  // by row
};

// What is within both these and the variable's present bounds.
struct NewBounds {
  int variable = 0;
  double lower = -kInfinity;
  double upper = kInfinity;
};

struct NewEquality {
  int row = 0;
  double side = 0;
};

struct Proposal {
  std::vector<NewBounds> bounds;
  std::vector<int> removed_rows;
  std::vector<NewEquality> equalities;
};

inline bool is_fixed(const Variable& variable) { return variable.lower == variable.upper; }

// A row with one variable that is not fixed bounds that variable.
Proposal singleton_rows(const State& state);

// Removes the rows that the bounds imply, but not those that alone keep a variable in its block.
Proposal redundant_rows(const State& state);

// A variable goes to a bound if neither the objective nor any row is the worse for it.
Proposal dual_fixing(const State& state);

// A master row  sum of x >= b  becomes an equality if its variables are integers that can be lowered to 0 at no cost
// and with no harm to another row. Ryan-Foster branching needs this form.
Proposal covering_rows(const State& state);

}  // namespace cleave::presolving
