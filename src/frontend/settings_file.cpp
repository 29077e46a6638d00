#include <map>
#include <string_view>

#include <fmt/core.h>

#include "cleave/error.h"
#include "frontend/services.h"
#include "io/text.h"
#include "io/text_file.h"

namespace cleave {
namespace {

std::string_view without_comment(std::string_view line) {
  for (std::string_view rest = line; !rest.empty();) {
    const std::string_view word = take_word(rest);
    if (word.starts_with('#')) return line.substr(0, word.data() - line.data());
  }
  return line;
}

}  // namespace

void read_settings_file(const std::string& path,
                        const std::function<void(const std::string& name, const std::string& value)>& apply) {
  const TextFile file(path, print_warning);
  std::map<std::string_view, std::string_view> line_of_name;
  for (std::string_view rest = file.text(); !rest.empty();) {
    const std::string_view line = trim(without_comment(take_line(rest)));
    if (line.empty()) continue;
    const std::size_t equals = line.find('=');
    const std::string_view name = trim(line.substr(0, equals));
    const std::string_view value = equals == std::string_view::npos ? "" : trim(line.substr(equals + 1));
    if (name.empty() || value.empty()) file.fail(line, "expected NAME = VALUE, but found " + quote(line));
    if (const auto [earlier, is_new] = line_of_name.emplace(name, line); !is_new) {
      file.fail(line, fmt::format("{} is already set in line {}", quote(name), file.line_of(earlier->second)));
    }
    try {
      apply(std::string(name), std::string(value));
    } catch (const InputError& error) {
      file.fail(line, error.what());
    }
  }
}

}  // namespace cleave
