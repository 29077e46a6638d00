// Turns a solution whose integer variables are only nearly integral into one that is exactly so.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "base/effort.h"
#include "model/mip.h"
#include "model/numerics.h"

namespace cleave {

// `x` with its integer variables rounded and the others moved into their bounds, if it then meets the rows with a
// tenth of `feasibility`.
std::optional<std::vector<double>> round_solution(const Mip& mip, std::span<const double> x,
                                                  double feasibility = kFeasibilityTolerance);

// `x` with its integer variables rounded and the best values for the others, if there are any. This repairs what
// rounding does to a row with a large coefficient. It adds its work to `work`.
std::optional<std::vector<double>> complete_solution(const Mip& mip, std::span<const double> x, Work& work,
                                                     const Deadline& deadline = {},
                                                     double feasibility = kFeasibilityTolerance);

}  // namespace cleave
