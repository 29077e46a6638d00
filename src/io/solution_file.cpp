// "=obj= VALUE", then "NAME VALUE" for each non-zero variable. SCIP's and Gurobi's files are variants of this.
#include "io/solution_file.h"

#include <iterator>

#include <fmt/core.h>

#include "cleave/io.h"
#include "io/formats.h"
#include "io/lp_helpers.h"
#include "io/name_table.h"
#include "io/output_file.h"
#include "io/solution_readers.h"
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

void read_names_and_values(const TextFile& file, SolutionValues& values) {
  for (std::string_view rest = file.text(); !rest.empty();) {
    file.step();
    const std::string_view line = trim(take_line(rest));
    if (line == kInfeasibleMark || line == kNoSolutionMark) values.fail_as_empty(line);
    if (line.empty() || line.starts_with("solution status:")) continue;
    const auto [name, value] = split_name_and_value(line);
    if (is_keyword(name, "=obj=") || name == "objective value:") {
      values.state_objective(value);
    } else if (!line.starts_with('#') || values.index_of(name) != kNoName) {
      values.set(name, value);
    }
  }
}

}  // namespace

double objective_value(const Model& model, std::span<const double> values) {
  double sum = model.objective_constant;
  for (int j = 0; j < count(values); ++j) sum += model.variables[j].cost * values[j];
  return sum;
}

void SolutionValues::set(std::string_view name, std::string_view value) {
  const int index = variables_.find(name);
  if (index != kNoName) return set(index, value);
  if (!is_helper_name(name)) file_.fail(name, "unknown variable " + quote(name) + variables_.suggestion(name));
}

void SolutionValues::set(int index, std::string_view value) {
  values_[index] = file_.coefficient(value);
  if (given_[index]) file_.fail(value, "duplicate value for variable " + quote(model_.variable_names[index]));
  given_[index] = true;
}

std::vector<double> SolutionValues::finish() {
  const double objective = objective_value(model_, values_);
  if (!stated_objective_.empty() && !within(file_.number(stated_objective_), objective, objective)) {
    file_.warn(stated_objective_,
               fmt::format("the file states the objective {}, but its values give {}", stated_objective_, objective));
  }
  return std::move(values_);
}

std::vector<double> parse_solution(const TextFile& file, const Model& model) {
  require_names(model);
  SolutionValues values(file, model);
  if (!read_foreign_solution(file, model, values)) read_names_and_values(file, values);
  return values.finish();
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
