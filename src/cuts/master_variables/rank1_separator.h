// Rank-1 Chvátal-Gomory cuts on the master variables (Witt, section 3.3). A column's coefficient is a rounded sum of
// its block's variables, so pricing accounts for a cut exactly, and identical blocks are no obstacle.
//
// Limited memory follows Pecin, Pessoa, Poggi and Uchoa: a cut remembers, in each class, only the variables through
// which the current columns enter it. It is as violated as the full cut, but enters fewer pricing problems.
#pragma once

#include <vector>

#include "cuts/cut_settings.h"
#include "cuts/master_variables/packing_rows.h"
#include "cuts/master_variables/rank1_search.h"
#include "cuts/separator.h"

namespace cleave {

class Rank1Separator final : public Separator {
 public:
  Rank1Separator(const Reformulation& reformulation, const CutSettings& settings);

  std::vector<MasterCut> separate(const SolvedNode& solved, Work budget) override;
  Work work() const override { return work_; }

 private:
  PackingSystem system_of(const MasterSolution& solution) const;
  MasterRow to_row(const Rank1Multipliers& cut, const MasterSolution& solution, const NodeDomain& domain) const;

  const Reformulation& reformulation_;
  CutSettings settings_;
  std::vector<PackingRow> rows_;
  std::vector<SparseVector> rows_of_;  // by master variable
  std::uint64_t calls_ = 0;
  Work work_ = 0;
};

}  // namespace cleave
