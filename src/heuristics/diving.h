// Diving with limited discrepancy (Sadykov, Vanderbeck, Pessoa, Tahiri and Uchoa, "Primal heuristics for branch and
// price: the assets of diving methods"). Fix the column that the master likes best, generate columns for what
// remains, and repeat. After a dive, go back and try other first choices, never more than a few on one path.
#pragma once

#include "master/column_generation.h"
#include "state/incumbent.h"

namespace cleave {

struct DiveLimits {
  int discrepancies = 0;  // on one path; 0 is a single dive
  int depth = 0;          // below this, only a choice that fails at once is replaced
  Work work = kUnlimitedWork;
};

// Starts from `node` and its solved `relaxation`.
void dive(ColumnGeneration& generation, const Node& node, const Relaxation& relaxation, const DiveLimits& limits,
          Incumbent& incumbent);

}  // namespace cleave
