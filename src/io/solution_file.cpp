// "=obj= VALUE", then "NAME VALUE" for each non-zero variable. The reader also takes SCIP's and Gurobi's variants.
#include "io/solution_file.h"

#include <iterator>

#include <fmt/core.h>

#include "cleave/io.h"
#include "io/formats.h"
#include "io/name_table.h"
#include "io/output_file.h"
#include "io/text.h"
#include "io/text_file.h"
#include "model/numerics.h"
#include "model/sparse.h"

namespace cleave {
namespace {

constexpr std::string_view kInfeasibleMark = "=infeas=";
constexpr std::string_view kNoSolutionMark = "no solution available";

// The value is the last word, since a name may hold spaces.
std::pair<std::string_view, std::string_view> split_name_and_value(std::string_view line) {
  if (line.ends_with(')')) line = trim(line.substr(0, line.rfind("(obj:")));
  std::size_t start = line.size();
  while (start > 0 && !is_space(line[start - 1])) --start;
  if (start == 0) start = line.size();
  return {trim(line.substr(0, start)), line.substr(start)};
}

}  // namespace

double objective_value(const Model& model, std::span<const double> values) {
  double sum = model.objective_constant;
  for (int j = 0; j < count(values); ++j) sum += model.variables[j].cost * values[j];
  return sum;
}

std::vector<double> parse_solution(const TextFile& file, const Model& model) {
  require_names(model);
  NameFinder variables(model.variable_names);
  std::vector<double> values(model.variables.size());
  std::vector<bool> given(values.size());
  std::string_view stated_objective;
  for (std::string_view rest = file.text(); !rest.empty();) {
    file.step();
    const std::string_view line = trim(take_line(rest));
    if (line == kInfeasibleMark || line == kNoSolutionMark) file.fail(line, "this file holds no solution");
    if (line.empty() || line.starts_with("solution status:")) continue;
    const auto [name, value] = split_name_and_value(line);
    if (is_keyword(name, "=obj=") || name == "objective value:") {
      stated_objective = value;
    } else if (const int index = variables.find(name); index != kNoName) {
      values[index] = file.coefficient(value);
      if (given[index]) file.fail(name, "duplicate value for variable " + quote(name));
      given[index] = true;
    } else if (!line.starts_with('#')) {
      file.fail(name, "unknown variable " + quote(name) + variables.suggestion(name));
    }
  }
  if (!stated_objective.empty()) {
    const double objective = objective_value(model, values);
    if (!within(file.number(stated_objective), objective, objective)) {
      file.warn(stated_objective,
                fmt::format("the file states the objective {}, but its values give {}", stated_objective, objective));
    }
  }
  return values;
}

std::vector<double> read_solution(const std::filesystem::path& path, const Model& model, const WarningHandler& warn) {
  return parse_solution(TextFile(path, warn), model);
}

std::string solution_text(const Result& result, const Model& model) {
  require_names(model);
  if (!result.objective) {
    return fmt::format("{}\n", result.status == Status::kInfeasible ? kInfeasibleMark : kNoSolutionMark);
  }
  std::string text = fmt::format("=obj= {}\n", *result.objective + 0.0);
  for (int j = 0; j < count(result.values); ++j) {
    if (result.values[j] != 0)
      fmt::format_to(std::back_inserter(text), "{} {}\n", model.variable_names[j], result.values[j]);
  }
  return text;
}

void write_solution(const Result& result, const Model& model, const std::filesystem::path& path) {
  write_file(path, solution_text(result, model));
}

}  // namespace cleave
