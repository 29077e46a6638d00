// Solves an LP with Clp until the verdict stands up to its check (dual_proof.h). The attempts, in order:
//
//   1. the caller's method, from the current basis;
//   2. the primal method, without scaling;
//   3. the dual method, from the slack basis;
//   4. the primal method from the slack basis, first without costs, since Clp calls some unbounded LPs infeasible;
//   5. if one of those said "infeasible", an LP that minimises the rows' violation.
//
// Once the duals have fallen short of the LP's value, the later attempts have a tighter dual tolerance.
#pragma once

#include <memory>
#include <vector>

#include "lp/lp.h"
#include "model/numerics.h"

namespace cleave {

struct LadderOptions {
  Simplex method = Simplex::kDual;
  int start_options = 0;  // Clp's, for the first attempt
  int saved_pivots = 0;   // what those save of the first attempt's work
  // The first attempt may stop once its duals prove this bound. The LP then counts as infeasible.
  double cutoff = kInfinity;
  double tolerance = kLpTolerance;  // within which the bound must meet an optimal value
  // Without the checks, only Clp's own doubts lead to another attempt, and nothing is proven.
  bool checked = true;
};

struct LpVerdict {
  LpStatus status = LpStatus::kFailed;
  double bound = -kInfinity;          // proven, whatever the status; infinite if the LP is infeasible
  std::vector<double> reduced_costs;  // those of `dual_bound`, if the status is kOptimal
  std::vector<double> guess;          // if the status is kFailed, the last solution that Clp called optimal, if any
  int attempts = 0;
  Work work = 0;
};

// Leaves the scaling and the tolerances of `simplex` as they were.
LpVerdict solve_with_retries(std::unique_ptr<ClpSimplex>& simplex, const LadderOptions& options = {});

}  // namespace cleave
