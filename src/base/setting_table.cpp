#include "base/setting_table.h"

#include <algorithm>
#include <charconv>

#include <fmt/core.h>

#include "base/words.h"
#include "cleave/error.h"

namespace cleave {

Setting on_off(std::string name, bool& field, std::string description) {
  return choice<bool>(std::move(name), field, {{"on", true}, {"off", false}}, std::move(description));
}

Setting whole_number(std::string name, int& field, int least, std::string description) {
  const auto assign = [&field, least](std::string_view text) {
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), field);
    return error == std::errc() && end == text.data() + text.size() && field >= least;
  };
  return {std::move(name), std::move(description), fmt::format("a whole number of at least {}", least),
          std::to_string(field), assign};
}

Setting real_number(std::string name, double& field, double least, double most, std::string description) {
  const auto assign = [&field, least, most](std::string_view text) {
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), field);
    return error == std::errc() && end == text.data() + text.size() && field >= least && field <= most;
  };
  return {std::move(name), std::move(description), fmt::format("a number from {} to {}", least, most),
          fmt::format("{}", field), assign};
}

std::string suggestion(std::string_view mistyped, const std::vector<std::string>& words) {
  // A part of just one word, as "smoothing" is of "master.smoothing", may be many edits away from it.
  constexpr std::size_t kShortestPart = 4;
  const auto has_part = [&](const std::string& word) { return word.find(mistyped) != std::string::npos; };
  if (mistyped.size() >= kShortestPart && std::ranges::count_if(words, has_part) == 1) {
    return fmt::format("; did you mean '{}'?", *std::ranges::find_if(words, has_part));
  }
  return nearest_name_hint(mistyped, words);
}

void assign_setting(const std::vector<Setting>& table, const std::string& name, const std::string& value) {
  const auto setting = std::ranges::find(table, name, &Setting::name);
  if (setting == table.end()) {
    std::vector<std::string> names(table.size());
    std::ranges::transform(table, names.begin(), &Setting::name);
    throw InputError(fmt::format("there is no setting '{}'{}", name, suggestion(name, names)));
  }
  if (!setting->assign(value)) {
    throw InputError(fmt::format("the setting '{}' takes {}, not '{}'{}", name, setting->expected, value,
                                 suggestion(value, setting->words)));
  }
}

std::vector<std::string> split_list(std::string_view list) {
  std::vector<std::string> items(1);
  for (const char letter : list) {
    if (letter == ',') {
      items.emplace_back();
    } else {
      items.back() += letter;
    }
  }
  return items;
}

}  // namespace cleave
