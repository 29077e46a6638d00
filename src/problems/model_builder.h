// Puts a model and its blocks together. Names are a stem and numbers, which count from 1.
#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "problems/problem_class.h"

namespace cleave {

// "stem_3_5" for the indices 2 and 4.
std::string indexed_name(std::string_view stem, std::initializer_list<int> indices);

class ModelBuilder {
 public:
  explicit ModelBuilder(Sense sense) { result_.model.sense = sense; }

  // An integer variable from 0 to `upper`. Returns its index.
  int add_variable(std::string name, double cost, double upper = 1);
  void add_master_row(std::string name, Row row);
  void open_block() { result_.decomposition.blocks.emplace_back(); }
  // To the block that was opened last.
  void add_block_row(std::string name, Row row);

  ProblemModel finish() { return std::move(result_); }

 private:
  ProblemModel result_;
};

// The shape that most classes share: items go to containers, whose rows are the blocks.
class AssignmentVariables {
 public:
  // `variable(item, container)` adds one to the model, and returns its index.
  template <typename AddVariable>
  AssignmentVariables(int items, int containers, const AddVariable& variable) : by_item_(items) {
    for (int i = 0; i < items; ++i) {
      by_item_[i].reserve(containers);
      for (int j = 0; j < containers; ++j) by_item_[i].push_back({variable(i, j), 1});
    }
  }

  int at(int item, int container) const { return by_item_[item][container].index; }
  // The item's variables, added up.
  const SparseVector& sum(int item) const { return by_item_[item]; }
  // The container's variables, times the items' weights.
  SparseVector load(int container, const std::vector<double>& weights) const;

 private:
  std::vector<SparseVector> by_item_;
};

}  // namespace cleave
