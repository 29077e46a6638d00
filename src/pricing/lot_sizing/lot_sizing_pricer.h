// The pricer for uncapacitated single-item lot sizing: plan.h says which blocks those are, and shortest_path.h how they
// are solved. The path ignores the domain's rows and most bounds on continuous variables. Where its plan breaks one of
// them, and under priced terms, the pricer declines the request.
#pragma once

#include <memory>

#include "model/mip.h"
#include "pricing/pricer.h"

namespace cleave {

// Null if the block is not of that kind. `block` must outlive the pricer.
std::unique_ptr<Pricer> make_lot_sizing_pricer(const Mip& block);

}  // namespace cleave
