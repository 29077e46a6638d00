// Few solvers read ranged rows or an objective's constant from an LP file. So the writer states them through helper
// variables, which all solvers read, and the reader turns these back:
//
//   lower <= terms <= upper   is written   terms - ~rangeN = 0,  lower <= ~rangeN <= upper
//   the constant c            is written   c ~constant,          ~constant = 1
#pragma once

#include <string_view>

#include "cleave/model.h"

namespace cleave {

// Opens a file that has helpers.
inline constexpr std::string_view kHelperNotice =
    "\\ Variables named ~range and ~constant stand for ranged rows and the objective's constant.";
inline constexpr std::string_view kRangeHelper = "~range";
inline constexpr std::string_view kConstantHelper = "~constant";

inline bool is_helper_name(std::string_view name) { return name.starts_with(kRangeHelper) || name == kConstantHelper; }

// Removes the helpers, which are the last variables. One that an edit has given a further role stays.
void fold_helpers(Model& model);

}  // namespace cleave
