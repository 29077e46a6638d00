// Asks the caller's pricer first, and Cleave's own where that does not settle the request.
//
// The caller's sees only the linear part of a request, and may ignore decisions. Its promise of exactness is then still
// a bound, and settles the request if one of its points meets that bound. Its cutoff lies just above the best point
// known, so it can prune, and yet must find that point again: this is how a false promise shows.
#pragma once

#include <memory>

#include "model/mip.h"
#include "pricing/block_pricer.h"

namespace cleave {

struct CustomPricing;

// `block` is the solver's version of the block, and `own` prices it. The first two must outlive the result.
std::unique_ptr<Pricer> make_custom_pricer(const Mip& block, const CustomPricing& custom, BlockPricer own);

}  // namespace cleave
