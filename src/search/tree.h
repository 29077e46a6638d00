// Branch-price-and-cut (Witt, section 2.3), on all threads.
//
// Each thread has a worker, which takes the best open node whenever it is free. Children, solutions and pseudo-costs
// are merged in the order of counted work, so the search is the same on every run with the same number of threads.
#pragma once

#include "cleave/options.h"
#include "search/outcome.h"
#include "search/worker.h"

namespace cleave {

Outcome branch_price_and_cut(const SearchContext& context, const Options& options, Incumbent& incumbent);

}  // namespace cleave
