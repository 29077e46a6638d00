#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "cleave/check.h"
#include "io/solution_file.h"
#include "model/checker.h"
#include "model/validation.h"
#include "solver/settings.h"

namespace cleave {

SolutionCheck check_solution(const Model& model, const std::vector<double>& values, const Options& options) {
  const Accuracy accuracy = read_settings(options).accuracy;
  validate(model);
  if (values.size() != model.variables.size()) {
    throw InputError(fmt::format("the solution has {} values for {} variables", values.size(), model.variables.size()));
  }
  if (!std::ranges::all_of(values, [](double value) { return std::isfinite(value); })) {
    throw InputError("the solution has a value that is not finite");
  }
  return {objective_value(model, values), find_violations(model.variables, model.rows, values, accuracy)};
}

}  // namespace cleave
