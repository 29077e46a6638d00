// A model as detection and presolve have left it for the search.
#pragma once

#include <optional>

#include "cleave/decomposition.h"
#include "model/mip.h"
#include "presolve/postsolve.h"
#include "solver/plan.h"
#include "solver/settings.h"

namespace cleave {

struct Preparation {
  Mip mip;
  std::optional<Postsolve> postsolve;
  Choice choice;         // its blocks are in the rows of `mip`
  Decomposition blocks;  // the same in the rows of the model as read
};

// Chooses the method and the blocks, and presolves.
Preparation prepare(const Model& model, const Decomposition& given, const Options& options, const Settings& settings,
                    const Deadline& deadline, Monitor& monitor);

// Takes solutions of the prepared model, and checks them against `model`. Both must outlive it.
Incumbent empty_incumbent(const Model& model, const Preparation& preparation, const Settings& settings,
                          const Deadline& deadline);

}  // namespace cleave
