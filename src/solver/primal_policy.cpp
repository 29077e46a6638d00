#include "solver/primal_policy.h"

#include <algorithm>
#include <memory>

#include "primal/primal_search.h"

namespace cleave {

void add_primal_strategies(Portfolio& portfolio, const SolveContext& context, const Mip& mip,
                           const Reformulation* reformulation, const PrimalSettings& settings,
                           const Incumbent& incumbent) {
  const bool wanted =
      settings.trivial || settings.jump || settings.construction || settings.repair || settings.large_neighbourhood;
  // With no node to spend, as in a measurement of the root, the first turn is the last and must be the root's.
  if (!wanted || context.stop.nodes_left() == 0) return;
  if (std::ranges::none_of(mip.variables, &Variable::integer) || has_crossed_sides(mip)) return;
  portfolio.add_helper(std::make_unique<PrimalSearch>(context, mip, reformulation, settings, incumbent));
}

}  // namespace cleave
