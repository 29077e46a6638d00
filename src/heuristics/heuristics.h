// Shares a part of the search's work among the heuristics. One that has found better solutions gets more of it.
#pragma once

#include <vector>

#include "master/column_generation.h"
#include "state/incumbent.h"

namespace cleave {

struct HeuristicSettings {
  bool diving = true;
  bool master_mip = true;
  bool neighbourhood = true;
};

class Heuristics {
 public:
  Heuristics(const Reformulation& reformulation, const HeuristicSettings& settings);

  // Runs one heuristic from `node` and its solved `relaxation`, if any is due after `search_work` in all.
  // True if one ran: `generation` may then have moved to another node.
  bool run(ColumnGeneration& generation, const Node& node, const Relaxation& relaxation, Work search_work,
           Incumbent& incumbent);

  // What `generation` does not count.
  Work work() const { return engine_work_; }

 private:
  enum class Kind { kDiving, kMasterMip, kNeighbourhood };

  struct Record {
    Kind kind = Kind::kDiving;
    double share = 0;  // of the search's work, while it has neither succeeded nor failed
    Work spent = 0;
    int successes = 0;
    int failures = 0;  // since the last success

    // How far its spending lags behind its due.
    double credit(Work search_work) const;
  };

  std::vector<Record> records_;
  Work engine_work_ = 0;
};

}  // namespace cleave
