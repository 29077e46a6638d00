// The families of random models, and the numerical hazards that are added to some.
#pragma once

#include <string>

#include "support/block_models.h"

namespace cleave::testing {

struct Sample {
  BlockModel made;
  std::string family;
  std::string hazard;
};

Sample draw_model(Random& random);

// Returns the hazard's name; most often it is "none".
std::string add_hazard(BlockModel& made, Random& random);

}  // namespace cleave::testing
