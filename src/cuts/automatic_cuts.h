// Cuts for as long as they pay, at the root and in the tree.
//
// The yardstick is branching, which doubles the work and lifts the bound by some typical gain. So cuts that lift the
// bound by g times that gain save g doublings, and cost as many as they add to the work of an iteration. Each separator
// gets a few rounds, and those after the best balance are taken back. Where that leaves none, its tries become ever
// rarer.
#pragma once

#include <functional>
#include <memory>
#include <vector>

#include "cuts/cut_settings.h"
#include "cuts/separator.h"

namespace cleave {

// By how much a branching typically lifts the bound. Finding out may take strong branching.
using BranchingGain = std::function<double()>;

class AutomaticCuts {
 public:
  AutomaticCuts(const Reformulation& reformulation, const CutSettings& settings, const Deadline& deadline);

  // As CutLoop::run. Adds the cuts that stay to `ledger`.
  SolvedNode run(ColumnGeneration& generation, SolvedNode solved, const Goal& goal, const BranchingGain& branching_gain,
                 CutLedger& ledger);

  // As after a root at which no cut paid.
  void expect_little();

  Work work() const;

 private:
  struct Source {
    std::unique_ptr<Separator> separator;
    bool root_only = false;
    int failures = 0;  // visits in a row that left no cut
    int pause = 0;     // nodes until the next visit
  };

  // A node after some rounds.
  struct Stage {
    SolvedNode solved;
    CutLedger ledger;
    int rounds = 0;
    double saved = 0;  // in doublings of the work
    double lost = 0;

    double balance() const { return saved - lost; }
  };

  Stage try_rounds(Separator& separator, ColumnGeneration& generation, const Stage& first, const Goal& goal,
                   const BranchingGain& branching_gain) const;

  bool pays(const Stage& stage) const;
  double yardstick(double branching_gain, double gap) const;
  void add_failures(Source& source, int more) const;

  AutomaticCutParameters parameters_;
  bool root_is_last_;
  std::vector<Source> sources_;  // the most effective first
};

}  // namespace cleave
