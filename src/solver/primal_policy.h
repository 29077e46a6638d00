// Which helpers the portfolio holds to find solutions.
#pragma once

#include "primal/primal_settings.h"
#include "solver/portfolio.h"

namespace cleave {

// `reformulation` is null if there are no blocks. It and `mip` must outlive the portfolio.
void add_primal_strategies(Portfolio& portfolio, const SolveContext& context, const Mip& mip,
                           const Reformulation* reformulation, const PrimalSettings& settings,
                           const Incumbent& incumbent);

}  // namespace cleave
