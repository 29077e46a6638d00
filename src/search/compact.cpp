#include "search/compact.h"

#include <algorithm>

#include "engine/lp.h"
#include "engine/mip_solver.h"

namespace cleave {

Outcome branch_and_cut(const Mip& mip, const Options& options, const Deadline& deadline, Monitor& monitor,
                       Incumbent& incumbent) {
  Outcome outcome;
  if (Lp lp(mip, deadline); lp.solve(Simplex::kDual) == LpStatus::kOptimal) {
    outcome.root.lp = mip.offset + lp.objective();
    monitor.raise_bound(outcome.root.lp);
  }
  outcome.root_seconds = deadline.elapsed();
  const MipLimits limits{.cutoff = incumbent.exists() ? incumbent.cutoff() : kInfinity,
                         .nodes = options.root_only ? 0 : options.node_limit,
                         .relative_gap = options.gap,
                         .deadline = deadline,
                         .on_progress = [&](std::int64_t nodes, double objective, double bound) {
                           monitor.set_tree(nodes, 0);
                           monitor.raise_bound(bound);
                           monitor.improve_objective(objective);
                         }};
  const MipOutcome solved = solve_mip(mip, limits);
  const bool accepted = !solved.solutions.empty() && incumbent.offer(solved.solutions.front());
  outcome.nodes = solved.nodes;
  outcome.bound = std::max(solved.bound, outcome.root.lp);
  if (solved.status == MipStatus::kUnbounded) {
    outcome.ending = Ending::kUnboundedRelaxation;
  } else if (solved.status == MipStatus::kInfeasible || (solved.status == MipStatus::kOptimal && accepted)) {
    outcome.bound = kInfinity;
  } else if (deadline.expired()) {
    outcome.ending = Ending::kDeadline;
  } else if (relative_gap(incumbent.value(), outcome.bound).value_or(kInfinity) <= options.gap) {
    outcome.ending = options.gap > 0 ? Ending::kGapLimit : Ending::kComplete;
  } else {
    outcome.ending = solved.nodes >= limits.nodes ? Ending::kNodeLimit : Ending::kDoubtful;
  }
  return outcome;
}

}  // namespace cleave
