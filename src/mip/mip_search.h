// What `solve_mip` asks of a branch-and-cut code. Only files in this folder include it.
#pragma once

#include <algorithm>
#include <optional>
#include <span>
#include <vector>

#include "mip/mip_solver.h"

class ClpSimplex;

namespace cleave::mip_search {

// The record of a running search, and its line to the caller.
struct Search {
  void count_effort(std::int64_t nodes, std::int64_t pivots) {
    constexpr int kPivotsPerNode = 40;
    constexpr int kPivotsAtRoot = 500;  // for cuts and heuristics
    outcome.nodes = earlier_nodes + nodes;
    outcome.work = earlier_work + pivot_work * (pivots + kPivotsPerNode * nodes + kPivotsAtRoot);
  }

  void raise_bound(double bound) {
    if (bound < kInfinity) outcome.bound = std::max(outcome.bound, std::min(bound, limits.cutoff));
  }

  // Reports, with a new best solution if there is one. Returns the best solution that the caller knows.
  std::span<const double> consult(std::span<const double> solution) {
    if (!limits.consult) return {};
    const MipAdvice advice = limits.consult({outcome.engine, outcome.nodes, outcome.work, outcome.bound, solution});
    limits.cutoff = std::min(limits.cutoff, advice.cutoff);
    told_to_stop = told_to_stop || advice.stop;
    depth_first = depth_first || advice.depth_first;
    return advice.solution;
  }

  std::int64_t nodes_left() const { return limits.nodes - std::min(limits.nodes, earlier_nodes); }

  bool is_at_limit() const {
    return told_to_stop || outcome.nodes >= limits.nodes || outcome.work >= limits.work || limits.deadline.expired();
  }

  MipLimits& limits;
  MipOutcome& outcome;
  ClpSimplex* root = nullptr;  // holds the solved LP relaxation; null if that has failed
  // Before this engine's turn.
  std::int64_t earlier_nodes = 0;
  Work earlier_work = 0;
  Work pivot_work = 0;
  bool told_to_stop = false;
  bool depth_first = false;
};

// What the code says at its end.
struct Claim {
  std::vector<std::vector<double>> solutions;  // not yet checked
  // If it finished; not below the cutoff if it found nothing better. Only a bound if it could not settle every node.
  std::optional<double> optimum;
};

Claim search_by_cbc(const Mip& mip, Search& search);

// Claims nothing in a build without HiGHS.
Claim search_by_highs(const Mip& mip, Search& search);

// Slow, but it trusts no LP without a proof. It goes on from the outcome so far.
Claim search_natively(const Mip& mip, Search& search);

}  // namespace cleave::mip_search
