// A master equation that counts items may ask for "at least" instead, if every column can drop its item at no cost.
// The LP's value stays the same, but that row's dual keeps its sign and the LP is far less degenerate. The bound is
// safe in any case, since this is a relaxation. What a solution covers too often is dropped before anything sees it.
#pragma once

#include <span>
#include <vector>

#include "master/master_rows.h"
#include "pricing/pricer.h"

namespace cleave {

class Covering {
 public:
  explicit Covering(const Reformulation& reformulation);

  // Chooses the rows that may cover at a node with these rows and domains, and these duals to start from.
  void choose(const MasterRows& rows, std::span<const BlockDomain> domains, std::span<const double> duals);
  const std::vector<int>& rows() const { return chosen_; }

  // The same weight, on parts of `columns` that meet each chosen row's `demands` exactly. The heaviest stay whole.
  std::vector<WeightedColumn> without_surplus(std::vector<WeightedColumn> columns,
                                              std::span<const double> demands) const;

 private:
  const Reformulation& reformulation_;
  std::vector<int> candidates_;  // the rows that may cover where nothing is decided
  std::vector<int> chosen_;
  std::vector<int> row_of_;  // by master variable: its chosen row, or -1
};

}  // namespace cleave
