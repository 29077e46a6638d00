// Gathers the facts that the plan rests on, and presolves for the plan.
#pragma once

#include "presolve/presolved_model.h"
#include "reformulation/reformulation.h"
#include "solver/plan.h"
#include "solver/settings.h"
#include "state/reporter.h"

namespace cleave {

// Looks for blocks if none are given and the plan has a use for them. Adds what it learns to `facts`.
PresolvedModel analyse(const Model& model, const Decomposition& given, const Options& options, const Settings& settings,
                       const Deadline& deadline, Reporter& reporter, Facts& facts);

// Sets the verdict on the user's own blocks, which is never against them.
void judge_given_blocks(const Reformulation& reformulation, const Deadline& deadline, Facts& facts);

}  // namespace cleave
