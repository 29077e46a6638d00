// Few solvers read ranged rows or an objective's constant from an LP file. So the writer states them through helper
// variables, which all solvers read, and the reader turns these back:
//
//   lower <= terms <= upper   is written   terms - ~rangeN = 0,  lower <= ~rangeN <= upper
//   the constant c            is written   c ~constant,          ~constant = 1
#pragma once

#include <algorithm>
#include <cmath>
#include <string_view>

#include "cleave/model.h"

namespace cleave {

// Opens a file that has helpers.
inline constexpr std::string_view kHelperNotice =
    "\\ Variables named ~range and ~constant stand for ranged rows and the objective's constant.";
inline constexpr std::string_view kRangeHelper = "~range";
inline constexpr std::string_view kConstantHelper = "~constant";

inline bool is_helper_name(std::string_view name) { return name.starts_with(kRangeHelper) || name == kConstantHelper; }

inline bool needs_range_helper(const Row& row) {
  return row.lower != row.upper && std::isinf(row.lower) == std::isinf(row.upper);
}

// Also where an empty row would otherwise have no variable to name.
inline bool needs_constant_helper(const Model& model) {
  return model.objective_constant != 0 || model.variables.empty();
}

inline int count_helpers(const Model& model) {
  return static_cast<int>(std::ranges::count_if(model.rows, needs_range_helper)) +
         (needs_constant_helper(model) ? 1 : 0);
}

// Removes the helpers, which are the last variables. One that an edit has given a further role stays.
void fold_helpers(Model& model);

}  // namespace cleave
