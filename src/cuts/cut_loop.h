// Alternates separation and column generation at a node (Witt, section 3.3).
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "cuts/automatic_cuts.h"
#include "cuts/cut_settings.h"
#include "cuts/separator.h"

namespace cleave {

class OriginalSpaceSeparator;

class CutLoop {
 public:
  CutLoop(const Reformulation& reformulation, const CutSettings& settings, const Deadline& deadline);

  // Adds cuts to a node whose master LP is solved, and solves it again. Only the automatic mode needs `branching_gain`.
  SolvedNode run(ColumnGeneration& generation, SolvedNode solved, const Goal& goal,
                 const BranchingGain& branching_gain = {});

  // Tells the automatic mode that no cut has paid at the root.
  void expect_little() {
    if (automatic_) automatic_->expect_little();
  }

  const CutLedger& ledger() const { return ledger_; }
  Work work() const;
  // The root's bound before the objective cut, whose rounding says nothing of the cuts' strength; else infinite.
  double bound_before_objective_cut() const { return bound_before_objective_cut_; }

 private:
  SolvedNode cut_until_stalled(ColumnGeneration& generation, SolvedNode solved, const Goal& goal);
  std::vector<MasterCut> separate(const ColumnGeneration& generation, const SolvedNode& solved);
  void add_objective_cut(const ColumnGeneration& generation, Node& node);

  CutSettings settings_;
  std::vector<std::unique_ptr<Separator>> separators_;  // the cheapest first
  OriginalSpaceSeparator* original_ = nullptr;          // one of those, if it runs
  std::optional<AutomaticCuts> automatic_;
  CutLedger ledger_;
  double bound_before_objective_cut_ = kInfinity;
};

}  // namespace cleave
