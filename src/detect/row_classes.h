// A modeller writes rows in families, and the master is mostly a few whole families. These detectors recover the
// families from the rows' form, and try each union of them as the master.
#pragma once

#include "detect/proposal.h"

namespace cleave::detection {

// Classes by type: the sense, the pattern of coefficients and the kinds of variables.
void propose_row_types(const Mip& mip, const ProposalSink& sink);

// Classes by type and length.
void propose_row_types_by_length(const Mip& mip, const ProposalSink& sink);

// The longest rows as the master, and the variables in the most rows as linking variables.
void propose_dense_borders(const Mip& mip, const ProposalSink& sink);

}  // namespace cleave::detection
