#include "model/validation.h"

#include <cmath>
#include <string>
#include <utility>

#include <fmt/core.h>

#include "cleave/error.h"
#include "model/sparse.h"

namespace cleave {
namespace {

// The LP engine takes larger numbers for infinite, or aborts on them.
constexpr double kLargestNumber = 1e20;

bool is_range(double lower, double upper) {
  return (is_usable(lower) || lower == -kInfinity) && (is_usable(upper) || upper == kInfinity);
}

}  // namespace

std::string label(const char* kind, const std::vector<std::string>& names, int index) {
  return index < count(names) ? fmt::format("{} '{}'", kind, names[index]) : fmt::format("{} {}", kind, index);
}

bool is_usable(double value) { return std::abs(value) < kLargestNumber; }

void validate(const Model& model) {
  if (!std::isfinite(model.objective_constant)) throw InputError("the objective's constant is not finite");
  for (int j = 0; j < count(model.variables); ++j) {
    const Variable& variable = model.variables[j];
    if (is_usable(variable.cost) && is_range(variable.lower, variable.upper)) continue;
    throw InputError(fmt::format("{} has the cost {} and the bounds [{}, {}], but numbers must stay below {}",
                                 label("variable", model.variable_names, j), variable.cost, variable.lower,
                                 variable.upper, kLargestNumber));
  }
  for (int i = 0; i < count(model.rows); ++i) {
    const auto fail = [&](const std::string& cause) {
      throw InputError(fmt::format("{} {}", label("row", model.row_names, i), cause));
    };
    const Row& row = model.rows[i];
    if (!is_range(row.lower, row.upper)) {
      fail(fmt::format("has the sides [{}, {}], but numbers must stay below {}", row.lower, row.upper, kLargestNumber));
    }
    for (const auto& [j, value] : row.terms) {
      if (j < 0 || j >= count(model.variables)) fail(fmt::format("uses variable {}, which does not exist", j));
      if (!is_usable(value))
        fail(fmt::format("has the coefficient {}, but numbers must stay below {}", value, kLargestNumber));
    }
  }
}

void validate(const Decomposition& decomposition, const Model& model) {
  std::vector<char> listed(model.rows.size());
  for (const std::vector<int>& rows : decomposition.blocks) {
    for (const int i : rows) {
      if (i < 0 || i >= count(model.rows))
        throw InputError(fmt::format("a block lists row {}, which does not exist", i));
      if (std::exchange(listed[i], 1) != 0) {
        throw InputError(fmt::format("the blocks list {} twice", label("row", model.row_names, i)));
      }
    }
  }
}

}  // namespace cleave
