// Branch-price-and-cut (Witt, section 2.3), on all threads.
//
// The search goes in rounds. Each worker gets a share of the best open nodes and the same amount of work; when all have
// finished, their nodes, solutions and pseudo-costs are merged in a fixed order. So the search is the same on every run
// with the same number of threads.
#pragma once

#include "cleave/options.h"
#include "search/outcome.h"
#include "search/worker.h"

namespace cleave {

Outcome branch_price_and_cut(const SearchContext& context, const Options& options, Incumbent& incumbent);

}  // namespace cleave
