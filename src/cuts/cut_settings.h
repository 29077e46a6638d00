// Which separators run, and for how long.
#pragma once

#include <cstdint>

#include "cuts/original/settings.h"

namespace cleave {

enum class CutMode {
  kOff,
  kAuto,    // cut while it pays
  kListed,  // run the chosen separators at the root until they stall
  kMax,     // all separators, for the best root bound
};

// Valid inequalities that help the basis separator (Witt, section 4.3).
struct Strengthenings {
  bool objective = false;
  bool pricing = false;
  bool reduced_cost = false;
  bool chief_slave = false;
};

struct CutSettings {
  CutMode mode = CutMode::kAuto;
  bool basis = true;
  bool master = true;
  bool cgmip = true;
  bool rank1 = true;
  bool clique = true;

  OriginalCutSettings original;
  Strengthenings strengthen;
  // A cut within one block then bounds more tightly, but a specialised pricer may no longer take the block.
  bool block_cuts_in_pricing = false;

  // A rank-1 cut remembers, in each class, only the variables of the columns that violate it.
  bool limited_memory = false;
  // No node follows the root, so no cut is taken back for slowing the nodes down.
  bool root_is_last = false;
  std::uint64_t seed = 0;
};

}  // namespace cleave
