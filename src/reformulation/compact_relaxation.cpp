#include "reformulation/compact_relaxation.h"

#include <algorithm>
#include <limits>

namespace cleave {

CompactRelaxation solve_compact_relaxation(const Reformulation& reformulation, const Deadline& deadline, Work budget) {
  CompactRelaxation result{.status = LpStatus::kStopped,
                           .duals = std::vector<double>(reformulation.master.row_count())};
  if (deadline.expired()) return result;
  Mip mip = reformulation.master;
  // The master's bounds are tightened by integrality, which the relaxation must not use.
  for (int j = 0; j < reformulation.split.variable_count(); ++j) {
    const int variable = reformulation.master_of[j];
    mip.variables[variable].lower = reformulation.multiplicity(variable) * reformulation.split.variables[j].lower;
    mip.variables[variable].upper = reformulation.multiplicity(variable) * reformulation.split.variables[j].upper;
  }
  for (const BlockClass& block_class : reformulation.classes) {
    const double copies = block_class.multiplicity();
    for (const Row& row : block_class.block.rows) {
      mip.rows.push_back(block_class.in_master_variables({row.terms, copies * row.lower, copies * row.upper}));
    }
  }

  Lp lp(mip, deadline);
  const Work pivots = budget / (lp.solve_work(1) - lp.solve_work(0));
  result.status = lp.solve(Simplex::kDual, static_cast<int>(std::min<Work>(pivots, std::numeric_limits<int>::max())));
  result.work = lp.work();
  if (result.status == LpStatus::kOptimal) {
    result.value = lp.bound(mip.offset);
    std::copy_n(lp.duals().begin(), result.duals.size(), result.duals.begin());
  }
  return result;
}

}  // namespace cleave
