// For a build with HiGHS: Cbc, and where that is not trusted Cleave's own branch-and-bound, on the model as it is.
#include "differential/referee.h"
#include "mip/engines.h"

namespace cleave::testing {

RefereeRun run_referee(const Model& model, bool /*presolve*/) {
  const MipOutcome outcome =
      solve_mip_with(mip_engines().subspan(1), to_mip(model),
                     {.nodes = 5000, .cuts = false, .heuristics = false, .accuracy = {1e-9, 1e-9}});
  if (outcome.status == MipStatus::kOptimal) return {Status::kOptimal, outcome.solutions.front()};
  return {outcome.status == MipStatus::kInfeasible ? Status::kInfeasible : Status::kNodeLimit,
          std::vector<double>(model.variables.size())};
}

}  // namespace cleave::testing
