// Solves a whole MIP by branch-and-cut, on Cbc.
#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <span>
#include <vector>

#include "model/effort.h"
#include "model/mip.h"

namespace cleave {

enum class MipStatus {
  kOptimal,
  kInfeasible,  // no solution is better than the cutoff
  kUnbounded,   // the LP relaxation is unbounded; the MIP is unbounded or infeasible
  kStopped,     // by a limit or by numerical trouble
};

struct MipLimits {
  double cutoff = kInfinity;  // only better solutions are sought
  std::int64_t nodes = std::numeric_limits<std::int64_t>::max();
  Work work = kUnlimitedWork;
  double relative_gap = 0;  // stop, with kStopped, once the gap is this small
  Deadline deadline;
  bool cuts = true;
  bool heuristics = true;
  // If set, told the node count, the best solution's value and the proven bound as the search goes.
  std::function<void(std::int64_t nodes, double objective, double bound)> on_progress;
};

// Values include the Mip's offset.
struct MipOutcome {
  MipStatus status = MipStatus::kStopped;
  // Checked against the Mip, exactly integral on its integer variables, and the best first.
  std::vector<std::vector<double>> solutions;
  double bound = -kInfinity;  // proven; the cutoff if the status is kInfeasible
  std::int64_t nodes = 0;
  Work work = 0;
};

// Safe to call from several threads at once.
MipOutcome solve_mip(const Mip& mip, const MipLimits& limits = {});

}  // namespace cleave
