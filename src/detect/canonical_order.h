// An order of rows and variables that follows from the model's numbers and not from its file, so that methods which
// depend on the order treat shuffled copies alike. Each gets a colour, a hash of itself and its surroundings. Those
// that share a colour keep their order; they are mostly symmetric.
#pragma once

#include <cstdint>
#include <vector>

#include "base/effort.h"
#include "model/mip.h"

namespace cleave::detection {

using Colors = std::vector<std::uint64_t>;

// From their bounds, costs and kinds.
Colors variable_colors(const Mip& mip);

// Independent of the order of the terms.
std::uint64_t row_color(const Row& row, const Colors& variable_colors);

struct SortedMip {
  Mip mip;
  std::vector<int> original_row;
};

SortedMip in_canonical_order(const Mip& mip, const Deadline& deadline);

}  // namespace cleave::detection
