// cleave check
#include <algorithm>

#include <fmt/core.h>

#include "cleave/check.h"
#include "cleave/io.h"
#include "commands.h"
#include "console.h"
#include "frontend/services.h"

namespace cleave {
namespace {

std::string outside_range(double value, double lower, double upper) {
  return value < lower ? fmt::format("{:.12g} is below {:.12g}", value, lower)
                       : fmt::format("{:.12g} is above {:.12g}", value, upper);
}

std::string describe(const Violation& violation, const Model& model) {
  const int index = violation.index;
  if (violation.kind == Violation::Kind::kRow) {
    const Row& row = model.rows[index];
    return fmt::format("row {}: {}", model.row_names[index], outside_range(violation.value, row.lower, row.upper));
  }
  const Variable& variable = model.variables[index];
  return fmt::format("variable {}: {}", model.variable_names[index],
                     violation.kind == Violation::Kind::kBound
                         ? outside_range(violation.value, variable.lower, variable.upper)
                         : fmt::format("{} is not an integer", violation.value));
}

}  // namespace

int run_check(const CheckArguments& arguments) {
  constexpr int kMostListed = 10;
  check_options(arguments.options);
  const Model model = read_model(arguments.model, print_warning);
  const std::vector<double> values = read_solution(arguments.solution, model, print_warning);
  const auto [objective, violations] = check_solution(model, values, arguments.options);
  if (violations.empty()) {
    print(fmt::format("feasible, with objective {:.12g}\n", objective));
    return kExitSuccess;
  }
  const int total = static_cast<int>(violations.size());
  print(total == 1 ? "infeasible: 1 violation\n" : fmt::format("infeasible: {} violations, the worst first\n", total));
  for (int k = 0; k < std::min(total, kMostListed); ++k) print(fmt::format("  {}\n", describe(violations[k], model)));
  if (total > kMostListed) print(fmt::format("  and {} more\n", total - kMostListed));
  return kExitFailure;
}

}  // namespace cleave
