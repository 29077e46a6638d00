// Shares a part of the search's work among the heuristics. One that has found better solutions gets more of it.
#pragma once

#include <vector>

#include "heuristics/diving.h"
#include "state/incumbent.h"

namespace cleave {

struct HeuristicSettings {
  bool diving = true;
  bool master_mip = true;
  bool neighbourhood = true;
  std::uint64_t seed = 0;

  // Shares of the search's work. With identical blocks the bound is mostly tight, and only a good dive is missing.
  double diving_share = 0.08;
  double diving_share_if_aggregated = 0.4;
  double master_mip_share = 0.01;
  double neighbourhood_share = 0.03;
  // A share is multiplied by  min(1 + successes, most_reward) / (1 + failure_penalty * failures since the last
  // success).
  int most_reward = 3;
  double failure_penalty = 0.2;
  Work least_engine_work = 20'000'000;  // less is used up by setting up the MIP engine

  // The first dive should reach a solution, so on top of its work it gets a multiple of the root's.
  DiveLimits first_dive{.discrepancies = 3, .depth = 0, .work = 100'000'000};
  int first_dive_roots = 20;
  DiveLimits later_dives{.discrepancies = 1, .depth = 3};  // each gets twice the work that its share has earned

  // Shares of the work so far, each time that a slow root stops for them.
  double unconverged_diving_share = 0.3;
  double unconverged_master_mip_share = 0.05;
};

class Heuristics {
 public:
  Heuristics(const Reformulation& reformulation, const HeuristicSettings& settings);

  // Runs one heuristic from a node whose master LP is solved, if any is due after `search_work` in all. True if one
  // ran.
  bool run(NodeSolver& solver, const SolvedNode& solved, Work search_work, Incumbent& incumbent);

  // Tries the master as a MIP and a hurried dive, from a root whose column generation was cut short.
  void run_unconverged(NodeSolver& solver, const SolvedNode& root, Work search_work, Incumbent& incumbent);

  // What `solver` does not count.
  Work work() const { return engine_work_; }

 private:
  enum class Kind { kDiving, kMasterMip, kNeighbourhood };

  struct Record {
    Kind kind = Kind::kDiving;
    double share = 0;  // of the search's work, while it has neither succeeded nor failed
    Work spent = 0;
    int successes = 0;
    int failures = 0;  // since the last success
  };

  double credit(const Record& record, Work search_work) const;

  HeuristicSettings settings_;
  std::vector<Record> records_;
  Work engine_work_ = 0;
  bool found_any_ = false;
};

}  // namespace cleave
