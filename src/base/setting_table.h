// Binds a setting's name to the field that holds it, with the rules for reading and showing its value.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace cleave {

struct Setting {
  std::string name;
  std::string description;
  std::string expected;  // the values that it takes, in words
  std::string value;     // as it was when the setting was bound
  std::function<bool(std::string_view)> assign;
  std::vector<std::string> words;  // its values, if they have names
};

// One of the named `values`.
template <typename T>
Setting choice(std::string name, T& field, const std::vector<std::pair<std::string, T>>& values,
               std::string description) {
  Setting setting{std::move(name), std::move(description)};
  for (const auto& [word, value] : values) {
    setting.expected += (setting.expected.empty() ? "" : " or ") + word;
    setting.words.push_back(word);
    if (value == field) setting.value = word;
  }
  setting.assign = [&field, values](std::string_view text) {
    for (const auto& [word, value] : values) {
      if (word != text) continue;
      field = value;
      return true;
    }
    return false;
  };
  return setting;
}

Setting on_off(std::string name, bool& field, std::string description);
Setting whole_number(std::string name, int& field, int least, std::string description);
Setting real_number(std::string name, double& field, double least, double most, std::string description);

// "; did you mean 'x'?" for the word that `mistyped` is likely to stand for, or nothing.
std::string suggestion(std::string_view mistyped, const std::vector<std::string>& words);

// Throws InputError, and suggests the nearest name or value.
void assign_setting(const std::vector<Setting>& table, const std::string& name, const std::string& value);

// The items of a comma-separated list.
std::vector<std::string> split_list(std::string_view list);

}  // namespace cleave
