#include "search/setting_table.h"

#include <algorithm>
#include <charconv>

#include <fmt/core.h>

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

void assign_setting(const std::vector<Setting>& table, const std::string& name, const std::string& value) {
  const auto setting = std::ranges::find(table, name, &Setting::name);
  if (setting == table.end()) throw InputError(fmt::format("there is no setting '{}'", name));
  if (!setting->assign(value)) {
    throw InputError(fmt::format("the setting '{}' takes {}, not '{}'", name, setting->expected, value));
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
