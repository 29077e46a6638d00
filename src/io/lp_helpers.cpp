#include "io/lp_helpers.h"

#include "model/mip.h"
#include "model/sparse.h"

namespace cleave {
namespace {

// Moves what the last variable says into the rest of the model, if that leaves the model equivalent.
bool absorb_last_variable(Model& model, const SparseVector& column) {
  const Variable& helper = model.variables.back();
  if (helper.integer) return false;
  if (column.empty() && helper.lower == 1 && helper.upper == 1) {
    model.objective_constant += helper.cost;
    return true;
  }
  if (column.size() != 1 || column[0].value != -1 || helper.cost != 0) return false;
  Row& row = model.rows[column[0].index];
  if (row.lower != 0 || row.upper != 0) return false;
  row.terms.pop_back();
  row.lower = helper.lower;
  row.upper = helper.upper;
  return true;
}

}  // namespace

void fold_helpers(Model& model) {
  std::vector<SparseVector> columns = transpose(model.rows, count(model.variables));
  while (!columns.empty() && is_helper_name(model.variable_names.back()) &&
         absorb_last_variable(model, columns.back())) {
    columns.pop_back();
    model.variables.pop_back();
    model.variable_names.pop_back();
  }
}

}  // namespace cleave
