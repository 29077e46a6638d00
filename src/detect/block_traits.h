// Two estimates for one block: how fast it can be priced, and whether convexifying it can lift the bound.
#pragma once

#include "base/effort.h"
#include "model/mip.h"
#include "pricing/registry.h"

namespace cleave::detection {

struct BlockTraits {
  const PricerType* pricer = &general_pricer_type();
  // Whether its LP relaxation seems to have fractional vertices. If not, the Dantzig-Wolfe bound is the LP's.
  bool fractional = false;

  bool has_specialised_pricer() const { return pricer != &general_pricer_type(); }
};

BlockTraits traits_of(const Mip& block, const Deadline& deadline);

}  // namespace cleave::detection
