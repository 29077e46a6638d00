// The families of random models, and the numerical hazards that are added to some.
#pragma once

#include <string>
#include <vector>

#include "support/block_models.h"

namespace cleave::testing {

struct Sample {
  BlockModel made;
  std::string family;
  std::string hazard;
  std::vector<double> planted;  // a solution, unless a hazard has removed it; may be empty
};

Sample draw_model(Random& random);

// A few equations and inequalities around integers of up to 1e11.
Sample planted_integers(Random& random);
// Small mixed blocks under a few master rows, with at least this many variables.
Sample sparse_blocks(Random& random, int variables);

// Returns the hazard's name; most often it is "none".
std::string add_hazard(BlockModel& made, Random& random);

}  // namespace cleave::testing
