// Which separators run, and for how long.
#pragma once

#include <cstdint>

namespace cleave {

enum class CutMode {
  kOff,
  kAuto,    // cut while it pays
  kListed,  // run the chosen separators at the root until they stall
  kMax,     // all separators, for the best root bound
};

struct CutSettings {
  CutMode mode = CutMode::kAuto;
  bool basis = true;
  bool master = true;
  bool cgmip = true;
  bool rank1 = true;
  bool clique = true;

  // A rank-1 cut remembers, in each class, only the variables of the columns that violate it.
  bool limited_memory = false;
  std::uint64_t seed = 0;
};

}  // namespace cleave
