// Branch-and-cut on the model as given, by the MIP engine.
#pragma once

#include "cleave/options.h"
#include "heuristics/incumbent.h"
#include "search/monitor.h"
#include "search/outcome.h"

namespace cleave {

Outcome branch_and_cut(const Mip& mip, const Options& options, const Deadline& deadline, Monitor& monitor,
                       Incumbent& incumbent);

}  // namespace cleave
