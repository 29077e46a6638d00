#include "problems/model_builder.h"

#include "model/sparse.h"

namespace cleave {

std::string indexed_name(std::string_view stem, std::initializer_list<int> indices) {
  std::string name(stem);
  for (const int index : indices) name += '_' + std::to_string(index + 1);
  return name;
}

int ModelBuilder::add_variable(std::string name, double cost, double upper) {
  result_.model.variables.push_back({0, upper, cost, true});
  result_.model.variable_names.push_back(std::move(name));
  return count(result_.model.variables) - 1;
}

void ModelBuilder::add_master_row(std::string name, Row row) {
  normalize(row.terms);
  result_.model.rows.push_back(std::move(row));
  result_.model.row_names.push_back(std::move(name));
}

void ModelBuilder::add_block_row(std::string name, Row row) {
  result_.decomposition.blocks.back().push_back(count(result_.model.rows));
  add_master_row(std::move(name), std::move(row));
}

SparseVector AssignmentVariables::load(int container, const std::vector<double>& weights) const {
  SparseVector terms;
  terms.reserve(weights.size());
  for (int i = 0; i < count(weights); ++i) terms.push_back({at(i, container), weights[i]});
  return terms;
}

}  // namespace cleave
