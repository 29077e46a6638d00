#include "heuristics/master_mip.h"

#include <utility>

#include "master/master_rows.h"
#include "mip/mip_solver.h"

namespace cleave {

Work solve_master_as_mip(const Reformulation& reformulation, std::span<const ColumnPtr> columns, Work budget,
                         const Deadline& deadline, Incumbent& incumbent) {
  const MasterRows rows(reformulation);
  const Mip& master = reformulation.master;
  Mip mip{.offset = master.offset};
  for (const Row& row : master.rows) mip.rows.push_back({{}, row.lower, row.upper});
  for (const BlockClass& block_class : reformulation.classes) {
    const double copies = block_class.multiplicity();
    mip.rows.push_back({{}, copies, copies});
  }
  const auto add = [&](const Variable& variable, const SparseVector& entries) {
    for (const auto& [i, value] : entries) mip.rows[i].terms.push_back({mip.variable_count(), value});
    mip.variables.push_back(variable);
  };
  for (const ColumnPtr& column : columns) {
    const double most = column->is_ray ? kInfinity : reformulation.classes[column->block_class].multiplicity();
    if (!column->is_ray) mip.rows[master.row_count() + column->block_class].terms.push_back({mip.variable_count(), 1});
    add({0, most, cost_of(*column, reformulation), !column->is_ray}, rows.entries(*column));
  }
  for (int j = reformulation.first_static; j < master.variable_count(); ++j) {
    add(master.variables[j], rows.entries(j));
  }

  const MipOutcome solved =
      solve_mip(mip, {.cutoff = incumbent.cutoff(), .work = budget, .deadline = deadline, .cuts = false});
  if (solved.solutions.empty()) return solved.work;
  const std::span<const double> best = solved.solutions.front();
  std::vector<WeightedColumn> chosen;
  for (int c = 0; c < count(columns); ++c) {
    if (best[c] > 0) chosen.push_back({columns[c], best[c]});
  }
  incumbent.offer(combine(std::move(chosen), {}, best.subspan(columns.size()), reformulation), reformulation);
  return solved.work;
}

}  // namespace cleave
