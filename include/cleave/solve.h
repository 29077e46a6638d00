// The solver's entry points. Each throws InputError for an invalid model, decomposition or option.
#pragma once

#include "cleave/decomposition.h"
#include "cleave/error.h"
#include "cleave/model.h"
#include "cleave/options.h"
#include "cleave/result.h"

namespace cleave {

// Solves `model` on the given blocks.
Result solve(const Model& model, const Decomposition& decomposition, const Options& options = {});

// Solves `model` when the caller knows no blocks.
Result solve(const Model& model, const Options& options = {});

}  // namespace cleave
