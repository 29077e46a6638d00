// Prices a block of binary variables whose decision diagram is small, such as overlapping knapsack rows that each hold
// few items at a time. The diagram is compiled at the first request; after that a call is one pass over it.
#pragma once

#include <memory>

#include "model/mip.h"
#include "pricing/pricer.h"

namespace cleave {

// Null unless the variables are binary and the coefficients whole. It declines domains with rows, requests with terms
// other than clique cuts, and everything if the diagram proves too large. Compiling has a work limit of its own, and
// a request's budget does not cut it short.
std::unique_ptr<Pricer> make_diagram_pricer(const Mip& block);

}  // namespace cleave
