// Rounds of cuts at the root of the compact model. Cleave's own families close far more of the gap than those of Cgl
// that are safe to use.
#pragma once

#include "base/effort.h"
#include "cuts/original/settings.h"
#include "model/mip.h"
#include "state/root_summary.h"

namespace cleave {

// Appends to `mip` the cuts that bind once the bound stalls. Sets the root's bounds and cut counts, and returns
// the work. The rounds get no more than about `most_work`.
Work add_root_cuts(Mip& mip, const OriginalCutSettings& settings, const Deadline& deadline, RootSummary& root,
                   Work most_work = kUnlimitedWork);

}  // namespace cleave
