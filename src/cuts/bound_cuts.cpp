#include "cuts/bound_cuts.h"

#include <cmath>

#include "cuts/strengthening/block_cuts.h"

namespace cleave {
namespace {

// A master variable is the sum over its class's members.
Row spread(const Row& master_row, const Reformulation& reformulation) {
  const std::vector<double> coefficients = to_dense(master_row.terms, reformulation.master.variable_count());
  Row row{{}, master_row.lower, master_row.upper};
  for (int j = 0; j < reformulation.split.variable_count(); ++j) {
    if (const double value = coefficients[reformulation.master_of[j]]; value != 0) row.terms.push_back({j, value});
  }
  return row;
}

}  // namespace

Certificate certify(ColumnGeneration& generation, const Relaxation& relaxation) {
  if (!std::isfinite(relaxation.bound)) return {};
  const Reformulation& reformulation = generation.reformulation();
  Certificate certificate{.bound = relaxation.bound};
  generation.lagrangian().set_duals(relaxation.duals);
  for (int k = 0; k < reformulation.class_count(); ++k) {
    const BlockClass& block_class = reformulation.classes[k];
    const auto objective = generation.lagrangian().request(k).objective;
    Mip block = block_class.block;  // with the model's own bounds, which are all that the LP will know
    for (int j = 0; j < block_class.size(); ++j) {
      block.variables[j] = reformulation.split.variables[block_class.members.front()[j]];
    }
    if (const auto cut = reduced_cost_cut(block, objective, relaxation.class_bounds[k])) {
      add_for_each_member(block_class, *cut, certificate.rows);
    }
  }
  const MasterRows& rows = generation.subproblem().rows();
  for (int i = rows.model_row_count(); i < rows.size(); ++i) {
    if (relaxation.duals[i] != 0) certificate.rows.push_back(spread(rows.row(i), reformulation));
  }
  for (Row& row : certificate.rows) {
    for (Term& term : row.terms) term.index = reformulation.original_of[term.index];
    normalize(row.terms);
  }
  // Such a row only tied copies of a linking variable.
  std::erase_if(certificate.rows, [](const Row& row) { return row.terms.empty(); });
  return certificate;
}

}  // namespace cleave
