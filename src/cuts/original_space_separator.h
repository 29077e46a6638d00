// Joins the separators on the original variables to the cut loop: it takes the master's solution to the original space,
// and their cuts back to the master or into a block's pricing problem.
#pragma once

#include <optional>
#include <vector>

#include "cuts/cut_settings.h"
#include "cuts/original/original_separators.h"
#include "cuts/separator.h"
#include "cuts/strengthening/strengthener.h"

namespace cleave {

class OriginalSpaceSeparator final : public Separator {
 public:
  OriginalSpaceSeparator(const Reformulation& reformulation, const CutSettings& settings, const Deadline& deadline);

  // Tries the pool and then the chosen separators. A search in vain is the most costly, so each is followed by a longer
  // pause, in which other separators may go on.
  std::vector<MasterCut> separate(const SolvedNode& solved, Work budget) override;
  Work work() const override { return separators_.work() + strengthener_.work(); }

  // `row` is on the split variables, and the master has it too.
  void strengthen(const Row& row) { separators_.strengthen({&row, 1}); }

 private:
  void translate(const std::vector<Cut>& cuts, const MasterSolution& solution, std::vector<MasterCut>& result) const;
  std::optional<BlockRow> within_one_block(const Row& row) const;

  const Reformulation& reformulation_;
  CutSettings settings_;
  OriginalSeparators separators_;
  Strengthener strengthener_;
  int pause_ = 0;
  int rounds_to_skip_ = 0;
};

}  // namespace cleave
