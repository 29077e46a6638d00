#include "problems/problem_class.h"

#include <array>
#include <string>

#include <fmt/core.h>

#include "problems/classes.h"

namespace cleave {

std::span<const ProblemClass> problem_classes() {
  static constexpr auto kClasses = std::to_array<ProblemClass>({
      {"bin-packing", read_bin_packing, make_bin_packing},
      {"cutting-stock", read_cutting_stock, make_cutting_stock},
      {"coloring", read_coloring, make_coloring},
      {"p-median", read_p_median, make_p_median},
      {"assignment", read_assignment, make_assignment},
      {"resource-allocation", read_resource_allocation, make_resource_allocation},
      {"multiple-knapsack", read_multiple_knapsack, make_multiple_knapsack},
  });
  return kClasses;
}

const ProblemClass& problem_class(std::string_view name) {
  std::string names;
  for (const ProblemClass& problem : problem_classes()) {
    if (problem.name == name) return problem;
    names += fmt::format("{}{}", names.empty() ? "" : ", ", problem.name);
  }
  throw InputError(fmt::format("unknown problem class {}; the classes are {}", quote(name), names));
}

ProblemModel read_problem(const ProblemClass& problem, const TextFile& file, const ProblemOptions& options) {
  if (options.group_size < 1) throw InputError("the group size must be at least 1");
  DataReader data(file, options);
  ProblemModel result = problem.read(data);
  result.model.name = problem.name;
  return result;
}

TextFile generate_data(const ProblemClass& problem, int size, std::uint64_t seed) {
  DataMaker data(seed);
  if (size < 1) throw InputError("the size of a generated instance must be at least 1");
  problem.make_data(size, data);
  return {fmt::format("generated {}", problem.name), data.text(), {}};
}

}  // namespace cleave
