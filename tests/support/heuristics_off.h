// Good early solutions would hide a wrong bound or a lost node, so tests of the search often do without them.
#pragma once

#include "cleave/options.h"

namespace cleave::testing {

inline void turn_off_early_heuristics(Options& options) {
  for (const char* name : {"heuristics.trivial", "heuristics.jump", "heuristics.construction", "heuristics.repair",
                           "heuristics.large-neighbourhood"}) {
    options.settings[name] = "off";
  }
}

}  // namespace cleave::testing
