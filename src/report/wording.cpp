#include "report/wording.h"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "model/sparse.h"

namespace cleave {

std::string value_text(std::optional<double> value, int digits) {
  return value && std::isfinite(*value) ? fmt::format("{:.{}g}", *value + 0.0, digits) : "-";
}

std::string gap_text(std::optional<double> gap) {
  if (!gap || !std::isfinite(*gap)) return "-";
  return *gap > 0 && *gap < 1e-4 ? "<0.01%" : fmt::format("{:.2f}%", 100 * *gap);
}

std::string count_text(std::int64_t number) {
  return number < 1000 ? std::to_string(number) : fmt::format("{},{:03}", count_text(number / 1000), number % 1000);
}

std::string counted(std::int64_t number, std::string_view noun) {
  return fmt::format("{} {}{}", count_text(number), noun, number == 1 ? "" : "s");
}

std::string size_text(const DecompositionSize& size) {
  const std::string distinct =
      size.distinct_blocks > 0 ? fmt::format(" ({} distinct)", count_text(size.distinct_blocks)) : "";
  return fmt::format("{}{}, {}, {}", counted(size.blocks, "block"), distinct, counted(size.master_rows, "master row"),
                     counted(size.linking_variables, "linking variable"));
}

std::string spaced(std::string_view key) {
  std::string words(key);
  std::ranges::replace(words, '_', ' ');
  return words;
}

std::string variable_name(const Model& model, int variable) {
  return variable < count(model.variable_names) ? model.variable_names[variable] : fmt::format("x{}", variable);
}

}  // namespace cleave
