#include "reformulation/compact_relaxation.h"

#include <algorithm>

namespace cleave {

CompactRelaxation solve_compact_relaxation(const Reformulation& reformulation, const Deadline& deadline,
                                           int iteration_limit) {
  Mip mip = reformulation.master;
  for (const BlockClass& block_class : reformulation.classes) {
    const double copies = block_class.multiplicity();
    for (int j = 0; j < block_class.size(); ++j) {
      // The block's own bounds are tightened by integrality, which the relaxation must not use.
      const Variable& given = reformulation.split.variables[block_class.members.front()[j]];
      mip.variables[block_class.first + j].lower = copies * given.lower;
      mip.variables[block_class.first + j].upper = copies * given.upper;
    }
    for (const Row& row : block_class.block.rows) {
      mip.rows.push_back(block_class.in_master_variables({row.terms, copies * row.lower, copies * row.upper}));
    }
  }

  Lp lp(mip, deadline);
  CompactRelaxation result{.status = lp.solve(Simplex::kDual, iteration_limit),
                           .duals = std::vector<double>(reformulation.master.row_count())};
  result.work = lp.work();
  if (result.status == LpStatus::kOptimal) {
    result.value = mip.offset + lp.objective();
    std::copy_n(lp.duals().begin(), result.duals.size(), result.duals.begin());
  }
  return result;
}

}  // namespace cleave
