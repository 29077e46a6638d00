// Solves a whole MIP by branch-and-cut, on Cbc or HiGHS. Where those fail or cannot be trusted, a slower search that
// checks each LP takes over.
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

struct MipProgress {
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
  bool depth_first = false;  // from now on, so that the open nodes stop growing in number; only Cbc follows this
};

struct MipLimits {
  double cutoff = kInfinity;  // only better solutions are sought
  std::int64_t nodes = std::numeric_limits<std::int64_t>::max();
  Work work = kUnlimitedWork;
  Deadline deadline;
  bool cuts = true;
  bool heuristics = true;
  bool long_search = false;  // chooses heuristics that pay over many nodes, rather than those that succeed soonest
  bool highs = false;  // in place of Cbc, if `has_highs()`; it chooses its own cuts and heuristics, and ignores `work`
  std::uint64_t seed = 0;
  std::function<MipAdvice(const MipProgress&)> consult;  // if set, called often as the search goes
  Accuracy accuracy;
};

// Values include the Mip's offset.
struct MipOutcome {
  MipStatus status = MipStatus::kStopped;
  // Checked against the Mip, exactly integral on its integer variables, and the best first.
  std::vector<std::vector<double>> solutions;
  double bound = -kInfinity;  // proven; the cutoff if the status is kInfeasible
  double lp_bound = -kInfinity;
  std::int64_t nodes = 0;
  Work work = 0;
};

// Whether this build has HiGHS.
bool has_highs();

// Safe to call from several threads at once.
MipOutcome solve_mip(const Mip& mip, MipLimits limits = {});

}  // namespace cleave
