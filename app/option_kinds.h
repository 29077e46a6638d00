// Options that check their values. Only main.cpp includes this, so that CLI11 is compiled once.
#pragma once

#include <charconv>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include <fmt/core.h>
#include <CLI/App.hpp>

#include "cleave/error.h"
#include "frontend/services.h"

namespace cleave {

// CLI11's own conversion would take NaN, and read 010 as 8.
template <typename Number>
CLI::Option* add_number(CLI::App& command, const std::string& name, Number& target, const std::string& help) {
  const auto store = [name, &target](const std::string& text) {
    const char* last = text.data() + text.size();
    const auto [end, error] = std::from_chars(text.data(), last, target);
    if (error == std::errc() && end == last && static_cast<double>(target) >= 0) return;
    const char* expected = std::is_integral_v<Number> ? "a whole number from 0 up" : "a number from 0 up, such as 0.5";
    throw InputError(fmt::format("{}: expected {}, but found '{}'", name, expected, text));
  };
  return command.add_option_function<std::string>(name, store, help);
}

template <typename Value>
CLI::Option* add_choice(CLI::App& command, const std::string& name, Value& target,
                        const std::vector<std::pair<std::string, Value>>& choices, const std::string& help) {
  std::string words;
  for (const auto& choice : choices) words += (words.empty() ? "" : "|") + choice.first;
  const auto store = [name, &target, choices, words](const std::string& text) {
    std::vector<std::string> others;
    for (const auto& [word, value] : choices) {
      others.push_back(word);
      if (word != text) continue;
      target = value;
      return;
    }
    throw InputError(fmt::format("{}: expected {}, but found '{}'{}", name, words, text, did_you_mean(text, others)));
  };
  return command.add_option_function<std::string>(name, store, help)->type_name(words);
}

inline CLI::Option* add_file(CLI::App& command, const std::string& name, std::string& target, const std::string& help) {
  const auto store = [name, &target](const std::string& text) {
    if (text.empty()) throw InputError(name + ": the file's name is empty");
    target = text;
  };
  return command.add_option_function<std::string>(name, store, help)->type_name("FILE");
}

}  // namespace cleave
