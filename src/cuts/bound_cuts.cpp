#include "cuts/bound_cuts.h"

#include <cmath>

#include "base/check.h"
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

// The model's own bounds are all that the LP knows. The blocks have tighter ones, which the reduced-cost cuts imply,
// and propagation may have found yet tighter ones, which they do not.
void add_propagated_bounds(const Reformulation& reformulation, const NodeDomain& domain, std::vector<Row>& rows) {
  for (int j = 0; j < reformulation.split.variable_count(); ++j) {
    const int m = reformulation.master_of[j];
    const Variable& before = reformulation.master.variables[m];
    if (domain.lower[m] > before.lower || domain.upper[m] < before.upper) {
      rows.push_back({{{j, 1}}, domain.lower[m], domain.upper[m]});
    }
  }
}

}  // namespace

BoundCuts bound_cuts(const Reformulation& reformulation, const SolvedNode& root) {
  const LagrangianBound& proof = root.proof;
  if (!std::isfinite(proof.value)) return {};
  CLEAVE_CHECK(root.node.path == nullptr);
  BoundCuts cuts{.bound = proof.value};
  add_propagated_bounds(reformulation, *root.domain, cuts.rows);
  for (int k = 0; k < reformulation.class_count(); ++k) {
    const BlockClass& block_class = reformulation.classes[k];
    const auto objective = std::span(proof.reduced_costs).subspan(block_class.first, block_class.size());
    Mip block = block_class.block;
    for (int j = 0; j < block_class.size(); ++j) {
      const int m = block_class.first + j;
      const bool propagated =
          root.domain->lower[m] > block.variables[j].lower || root.domain->upper[m] < block.variables[j].upper;
      block.variables[j] = reformulation.split.variables[block_class.members.front()[j]];
      if (!propagated) continue;
      block.variables[j].lower = root.domain->lower[m];
      block.variables[j].upper = root.domain->upper[m];
    }
    if (const auto cut = reduced_cost_cut(block, objective, proof.class_bounds[k])) {
      add_for_each_member(block_class, *cut, cuts.rows);
    }
  }
  for (int a = 0; a < count(root.domain->added_rows); ++a) {
    const MasterRow& added = *root.domain->added_rows[a].row;
    CLEAVE_CHECK(added.functions.empty());
    if (proof.duals[reformulation.master.row_count() + a] != 0) cuts.rows.push_back(spread(added.row, reformulation));
  }
  for (Row& row : cuts.rows) {
    for (Term& term : row.terms) term.index = reformulation.original_of[term.index];
    normalize(row.terms);
  }
  // Such a row only tied copies of a linking variable.
  std::erase_if(cuts.rows, [](const Row& row) { return row.terms.empty(); });
  return cuts;
}

}  // namespace cleave
