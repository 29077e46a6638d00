// Branch-price-and-cut (Witt, section 2.3): the root, then the tree in passes, on all threads or on a cluster.
#pragma once

#include "cleave/options.h"
#include "state/outcome.h"
#include "tree/worker.h"

namespace cleave {

Outcome branch_price_and_cut(const SearchContext& context, const Options& options, Incumbent& incumbent);

}  // namespace cleave
