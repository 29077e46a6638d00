// The branch-and-cut codes behind `solve_mip`, and the one rule for whom to trust with what.
#pragma once

#include <span>

#include "mip/mip_search.h"
#include "model/conditioning.h"

namespace cleave {

struct MipEngine {
  const char* name;
  bool (*serves)(MipPurpose purpose);
  // Whether its bounds and verdicts count on a model with these numbers.
  bool (*trusts)(const Conditioning& numbers);
  mip_search::Claim (*search)(const Mip& mip, mip_search::Search& search);
  bool solves_own_root = false;  // with cuts so good that the caller need not add any
};

// Those of this build, in the order in which they are tried. The last one serves and is trusted with everything.
std::span<const MipEngine> mip_engines();

// `solve_mip` with another list.
MipOutcome solve_mip_with(std::span<const MipEngine> engines, const Mip& mip, MipLimits limits);

}  // namespace cleave
