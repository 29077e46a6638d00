// Diving with limited discrepancy (Sadykov, Vanderbeck, Pessoa, Tahiri and Uchoa, "Primal heuristics for branch and
// price: the assets of diving methods"). Fix the column that the master likes best, generate columns for what
// remains, and repeat. After a dive, go back and try other first choices, never more than a few on one path.
#pragma once

#include "base/tie_breaker.h"
#include "master/node_solver.h"
#include "state/incumbent.h"

namespace cleave {

struct DiveLimits {
  int discrepancies = 0;  // on one path; 0 is a single dive
  int depth = 0;          // below this, only a choice that fails at once is replaced
  Work work = kUnlimitedWork;
};

// Starts from a node whose master LP is solved.
void dive(NodeSolver& solver, const SolvedNode& start, const DiveLimits& limits, const TieBreaker& ties,
          Incumbent& incumbent);

// A single dive that does not wait for column generation to converge, at its start or at any step. It shares `work`
// among its steps, and does not begin if that would leave a step less than one iteration.
void dive_in_haste(NodeSolver& solver, const SolvedNode& start, Work work, const TieBreaker& ties,
                   Incumbent& incumbent);

}  // namespace cleave
