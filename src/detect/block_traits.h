// What one block promises: how fast it can be priced, and whether convexifying it can lift the bound.
#pragma once

#include "base/effort.h"
#include "model/mip.h"

namespace cleave::detection {

// The fastest first.
enum class PricerKind { kKnapsack, kLotSizing, kStableSet, kPacking, kGeneral };

struct BlockTraits {
  PricerKind pricer = PricerKind::kGeneral;
  // Whether its LP relaxation seems to have fractional vertices. If not, the Dantzig-Wolfe bound is the LP's.
  bool fractional = false;
};

BlockTraits traits_of(const Mip& block, const Deadline& deadline);

}  // namespace cleave::detection
