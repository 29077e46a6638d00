// Branch-and-cut on the model as given: by HiGHS where the build has it, and otherwise by root cuts and Cbc.
#pragma once

#include <functional>

#include "base/memory_watch.h"
#include "cleave/options.h"
#include "solver/settings.h"
#include "state/exchange.h"
#include "state/incumbent.h"
#include "state/monitor.h"
#include "state/outcome.h"

namespace cleave {

struct CompactContext {
  const Options& options;
  const Settings& settings;
  Deadline deadline;
  Monitor& monitor;
  const MemoryWatch* memory = nullptr;
  Exchange* exchange = nullptr;
  // If set, told the work so far and the bound as the tree grows. When it answers true, the search ends as doubtful.
  std::function<bool(Work work, double bound)> give_way;
};

Outcome branch_and_cut(Mip mip, const CompactContext& context, Incumbent& incumbent);

// How a search ends that stopped with this bound.
Ending ending_at(double bound, const Incumbent& incumbent, const Options& options, const Deadline& deadline,
                 bool out_of_nodes);

}  // namespace cleave
