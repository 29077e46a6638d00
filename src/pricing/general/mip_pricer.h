// The pricer of last resort. It takes every block, domain and request: it looks for a ray, and otherwise searches by a
// warm LP-based branch-and-bound that starts from the best point of earlier calls. Where that search proves slow, it
// takes turns with the MIP engine.
#pragma once

#include <memory>

#include "model/mip.h"
#include "pricing/pricer.h"

namespace cleave {

// Never null, and it never declines. A ray comes with a point of the domain, whatever that point is worth.
// Where unbounded integer variables leave no finite search, even an exact request may get a weaker bound.
std::unique_ptr<Pricer> make_mip_pricer(const Mip& block);

}  // namespace cleave
