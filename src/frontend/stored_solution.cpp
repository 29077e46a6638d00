#include "frontend/stored_solution.h"

#include "cleave/check.h"
#include "cleave/io.h"
#include "io/output_file.h"
#include "model/accuracy.h"
#include "model/mip.h"

namespace cleave {

std::optional<double> stored_objective(const std::string& path, const Model& model) {
  if (!has_content(path)) return std::nullopt;
  try {
    const SolutionCheck check = check_solution(model, read_solution(path, model));
    return check.violations.empty() ? std::optional(check.objective) : std::nullopt;
  } catch (const InputError&) {
    return std::nullopt;
  }
}

bool is_better(std::optional<double> stored, double objective, const Model& model) {
  const double sign = objective_sign(model);
  return stored && !Accuracy{}.closes(sign * *stored, sign * objective);
}

}  // namespace cleave
