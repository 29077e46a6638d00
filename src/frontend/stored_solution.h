// The solution that an output file already holds, which a stopped run must not lose to a worse one.
#pragma once

#include <optional>
#include <string>

#include "cleave/model.h"

namespace cleave {

// Empty unless the file holds a feasible solution of `model`.
std::optional<double> stored_objective(const std::string& path, const Model& model);

// Whether `stored` is better than `objective` by more than the tolerance.
bool is_better(std::optional<double> stored, double objective, const Model& model);

}  // namespace cleave
