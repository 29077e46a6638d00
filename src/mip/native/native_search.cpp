// Our own branch-and-bound as an engine of `solve_mip`. It goes on from the outcome so far.
#include <algorithm>
#include <utility>

#include "mip/mip_search.h"
#include "mip/native/branch_and_bound.h"
#include "model/objective_grid.h"

namespace cleave::mip_search {

Claim search_natively(const Mip& mip, Search& search) {
  const MipLimits& limits = search.limits;
  MipOutcome& outcome = search.outcome;
  const ObjectiveGrid grid(mip);
  PseudoCosts pseudo_costs;
  BranchAndBound tree(mip, pseudo_costs);
  tree.start({.cutoff = limits.cutoff,
              .best = outcome.solutions.empty() ? kInfinity : mip.objective(outcome.solutions.front()),
              .bound = outcome.bound,
              .tolerance = limits.accuracy.optimality / 10,
              .step = grid.step(),
              .feasibility = limits.accuracy.feasibility,
              .best_first = true,
              .deadline = limits.deadline});
  const auto bound = [&] { return std::max(tree.bound(), grid.round_up(tree.bound())); };
  Claim claim;
  for (bool at_root = true; tree.has_open_node(); at_root = false) {
    if (at_root ? limits.deadline.expired() : search.is_at_limit()) return claim;
    std::optional<std::vector<double>> solution = tree.process_node();
    outcome.nodes += at_root ? 0 : 1;
    outcome.work = search.earlier_work + tree.work();
    search.raise_bound(bound());
    search.consult(solution ? *solution : std::span<const double>());
    if (solution) claim.solutions = {std::move(*solution)};
    tree.lower_cutoff(limits.cutoff);
    if (search.depth_first) tree.go_depth_first();
  }
  claim.optimum = bound();
  return claim;
}

}  // namespace cleave::mip_search
