// Solves a MIP by branch-and-cut. The caller says what the search is for, and the list in engines.h says who gets it.
#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <span>
#include <vector>

#include "base/effort.h"
#include "model/accuracy.h"
#include "model/mip.h"

namespace cleave {

enum class MipStatus {
  kOptimal,
  kInfeasible,  // no solution is better than the cutoff
  kUnbounded,   // the LP relaxation is unbounded; the MIP is unbounded or infeasible
  kStopped,     // by a limit or by numerical trouble
};

enum class MipPurpose {
  kSubproblem,  // a short search, often within a budget of work: pricing, a heuristic, a separation
  kModel,       // a long search, whose heuristics may take many nodes to pay; an engine may ignore the limit on work
  kModelRoot,   // the root of such a search, with no more cuts and heuristics than the limits ask for
};

struct MipProgress {
  const char* engine = "";  // the name of the one at work
  std::int64_t nodes = 0;
  Work work = 0;
  double bound = -kInfinity;         // proven, for the solutions below the cutoff
  std::span<const double> solution;  // not yet checked; empty unless the engine has a new best one
};

// The caller's answer to a report of progress.
struct MipAdvice {
  double cutoff = kInfinity;         // replaces the limits' if it is lower
  std::span<const double> solution;  // the best that the caller knows, if any; it must last until the next report
  bool stop = false;
  bool depth_first = false;  // from now on, so that the open nodes stop growing in number; HiGHS ignores this
};

struct MipLimits {
  double cutoff = kInfinity;  // only better solutions are sought
  std::int64_t nodes = std::numeric_limits<std::int64_t>::max();
  Work work = kUnlimitedWork;
  Deadline deadline;
  bool cuts = true;
  bool heuristics = true;
  MipPurpose purpose = MipPurpose::kSubproblem;
  std::uint64_t seed = 0;
  std::function<MipAdvice(const MipProgress&)> consult;  // if set, called often as the search goes
  Accuracy accuracy;
};

// Values include the Mip's offset.
struct MipOutcome {
  MipStatus status = MipStatus::kStopped;
  // Checked against the Mip, exactly integral on its integer variables, and the best first.
  std::vector<std::vector<double>> solutions;
  double bound = -kInfinity;  // proven; it meets the cutoff if the status is kInfeasible
  double lp_bound = -kInfinity;
  std::int64_t nodes = 0;
  Work work = 0;
  const char* engine = "";  // the name of the last one that searched; empty if none had to
};

// Whether this build has HiGHS.
bool has_highs();

// Whether the engine that would get `mip` first has good cuts of its own.
bool engine_has_own_cuts(const Mip& mip, MipPurpose purpose);

// Safe to call from several threads at once.
MipOutcome solve_mip(const Mip& mip, MipLimits limits = {});

}  // namespace cleave
