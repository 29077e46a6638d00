// What the readers of solution files share.
#pragma once

#include <string_view>
#include <vector>

#include "cleave/model.h"
#include "io/name_table.h"
#include "io/text_file.h"

namespace cleave {

// Gathers a file's values. Each string is a view into the file.
class SolutionValues {
 public:
  SolutionValues(const TextFile& file, const Model& model)
      : file_(file),
        model_(model),
        variables_(model.variable_names),
        values_(model.variables.size()),
        given_(values_.size()) {}

  // Or kNoName.
  int index_of(std::string_view name) { return variables_.find(name); }
  // Skips the helper variables of an LP file that Cleave wrote, which another solver takes for ordinary ones.
  void set(std::string_view name, std::string_view value);
  void set(int index, std::string_view value);
  void state_objective(std::string_view value) { stated_objective_ = value; }
  [[noreturn]] void fail_as_empty(std::string_view where) const { file_.fail(where, "this file holds no solution"); }

  // Warns if the values do not give the stated objective.
  std::vector<double> finish();

 private:
  const TextFile& file_;
  const Model& model_;
  NameFinder variables_;
  std::vector<double> values_;
  std::vector<bool> given_;
  std::string_view stated_objective_;
};

// Reads the file if its first lines show that Cbc, CPLEX, GLPK or HiGHS wrote it.
bool read_foreign_solution(const TextFile& file, const Model& model, SolutionValues& values);

}  // namespace cleave
