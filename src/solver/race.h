// Runs branch-and-price and the compact method side by side. They share their solutions, the better bound counts, and
// the first proof ends both. Which comes first depends on timing, so such a run need not repeat.
#pragma once

#include <functional>
#include <utility>

#include "compact/branch_and_cut.h"

namespace cleave {

// A search that stops at the deadline, and trades its incumbent at the exchange.
using Racer = std::function<Outcome(const Deadline&, Exchange*, Incumbent&)>;

// Returns the joint outcome, and the method that has the proof or the better bound.
std::pair<Outcome, Method> race(const Racer& price, const Racer& compact, const Options& options,
                                const Deadline& deadline, Monitor& monitor, Incumbent& incumbent);

}  // namespace cleave
