#include "base/setting_table.h"
#include "frontend/services.h"
#include "io/text_file.h"
#include "model/sparse.h"
#include "model/validation.h"
#include "solver/settings.h"

namespace cleave {

void tidy_model(Model& model) {
  const auto widen = [](auto& bounded) {
    bounded.lower = huge_as_infinite(bounded.lower);
    bounded.upper = huge_as_infinite(bounded.upper);
  };
  for (Variable& variable : model.variables) widen(variable);
  for (Row& row : model.rows) {
    widen(row);
    normalize(row.terms);
  }
  validate(model);
}

void check_options(const Options& options) { read_settings(options); }

std::string in_quotes(std::string_view word) { return quote(word); }

std::string did_you_mean(std::string_view mistyped, const std::vector<std::string>& words) {
  return suggestion(mistyped, words);
}

}  // namespace cleave
