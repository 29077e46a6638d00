// Asks the caller's pricer first, and Cleave's own where that does not answer the request in full.
//
// The caller's pricer sees only the linear part of a request, and may ignore branching decisions. If it claims to be
// exact, its best value is then still a bound, which answers the request if one of its feasible points attains it. Its
// cutoff lies just above the best point known, so it can prune but must find that point again. If it does not, its
// claim is false, and that is reported as an error.
#pragma once

#include <memory>

#include "model/mip.h"
#include "pricing/block_pricer.h"

namespace cleave {

struct CustomPricing;

// `block` is the solver's version of the block, and `own` prices it. The first two must outlive the result.
std::unique_ptr<Pricer> make_custom_pricer(const Mip& block, const CustomPricing& custom, BlockPricer own);

}  // namespace cleave
