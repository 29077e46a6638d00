// The directions in which one can move for ever within a MIP's relaxation. They form its recession cone.
#pragma once

#include <optional>
#include <span>

#include "model/mip.h"

namespace cleave {

// The cone within the box [-1, 1], with the costs of `mip`: an LP whose optimum is the steepest direction.
Mip recession_cone(const Mip& mip);

// `direction` without its noise and scaled to a largest magnitude of 1, if it lies in `cone` but for rounding.
std::optional<SparseVector> checked_direction(const Mip& cone, std::span<const double> direction);

}  // namespace cleave
