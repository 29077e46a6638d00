// Finds rows that follow one another as in time, each sharing variables only with those near it, and cuts their
// sequence into blocks where few variables cross.
#pragma once

#include "detect/proposal.h"

namespace cleave::detection {

void propose_staircase(const Mip& mip, const Deadline& deadline, const ProposalSink& sink);

}  // namespace cleave::detection
