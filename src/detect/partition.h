// Finds a block-diagonal form with a border of rows and variables where the rows' form gives no hint. METIS (Karypis
// and Kumar, "A fast and high quality multilevel scheme for partitioning irregular graphs") partitions the graph that
// has a vertex for each row and each variable, and an edge for each non-zero. One end of every cut edge then goes to
// the border.
#pragma once

#include "detect/proposal.h"

namespace cleave::detection {

// Proposes less for a large model, and nothing for a very large one, since METIS cannot be interrupted.
void propose_partitions(const Mip& mip, const ProposalSink& sink);

}  // namespace cleave::detection
