// The choice of method, as far as the matrix alone can settle it.
#pragma once

#include <string>

#include "cleave/decomposition.h"
#include "cleave/options.h"
#include "reformulation/reformulation.h"
#include "state/monitor.h"

namespace cleave {

struct Choice {
  Method method = Method::kCompact;  // kAuto while it is open
  Decomposition decomposition;       // empty for the compact method
  bool given = false;                // by the user
};

// Looks for blocks if none are given and the options call for them. It tells `monitor` what it chose, and why.
Choice choose_method(const Mip& mip, const Decomposition& given, const Options& options, const Deadline& deadline,
                     Monitor& monitor);

// Why the user's blocks call for branch-and-price without a trial; empty if they do not.
std::string reason_to_price(const Reformulation& reformulation, const Deadline& deadline);

void announce(Method method, const std::string& reason, Monitor& monitor);

}  // namespace cleave
