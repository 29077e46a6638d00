// What looks options up by name: the answer to a mistyped word, and the lines of a settings file. Only main.cpp
// includes this, so that CLI11 is compiled once.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include <fmt/core.h>
#include <CLI/App.hpp>

#include "cleave/error.h"
#include "commands.h"
#include "frontend/services.h"

namespace cleave {

inline std::vector<std::string> long_options(const CLI::App& command) {
  std::vector<std::string> names;
  for (const CLI::Option* option : command.get_options()) {
    names.insert(names.end(), option->get_lnames().begin(), option->get_lnames().end());
  }
  return names;
}

// `word` stands where a command should.
inline std::string unknown_command(const CLI::App& app, const std::string& word) {
  std::vector<std::string> names;
  for (const CLI::App* command : app.get_subcommands({})) names.push_back(command->get_name());
  std::string hint = did_you_mean(word, names);
  if (word.find('.') != std::string::npos) hint = fmt::format("; did you mean 'cleave solve {}'?", word);
  return "there is no command " + in_quotes(word) + (hint.empty() ? "; see 'cleave --help'" : hint);
}

// A word that CLI11 could not place is the likely cause of whatever else it complains of.
inline std::string usage_error(const CLI::App& app, const CLI::ParseError& error) {
  const CLI::App& command = app.get_subcommands().empty() ? app : *app.get_subcommands().front();
  const std::string name = &command == &app ? "cleave" : "cleave " + command.get_name();
  const std::string see_help = fmt::format("; see '{} --help'", name);
  const std::vector<std::string> early = app.remaining();
  if (!early.empty() && !early.front().starts_with('-')) return unknown_command(app, early.front());
  if (!early.empty() && &command != &app) return "the command must come before its options" + see_help;
  for (const std::string& word : command.remaining()) {
    if (!word.starts_with('-') || word == "-" || word == "--") continue;
    const std::string option = word.substr(0, word.find('='));
    const std::string bare = option.substr(std::min(option.find_first_not_of('-'), option.size()));
    std::string hint = did_you_mean(bare, long_options(command));
    if (!hint.empty()) hint.insert(hint.find('\'') + 1, "--");  // dashes would make all options look alike
    return fmt::format("'{}' has no option {}{}", name, in_quotes(option), hint.empty() ? see_help : hint);
  }
  return error.what() + see_help;
}

inline void apply_file_setting(CLI::App& command, Options& options, const std::string& name, const std::string& value) {
  std::vector<std::string> names = long_options(command);
  std::erase_if(names, [](const std::string& word) { return word == "help" || word == "set" || word == "settings"; });
  if (std::ranges::count(names, name) > 0) {
    CLI::Option& option = *command.get_option("--" + name);
    if (option.get_expected_max() == 0 && value != "on" && value != "off") {
      throw InputError(fmt::format("{}: expected on|off, but found {}", name, in_quotes(value)));
    }
    option.clear();
    option.add_result(value)->run_callback();
  } else {
    for (const SettingInfo& setting : list_settings()) names.push_back(setting.name);
    if (std::ranges::count(names, name) == 0) {
      throw InputError("there is no option or setting " + in_quotes(name) + did_you_mean(name, names));
    }
    options.settings[name] = value;
  }
  check_options(options);
}

// Checks the options before any model is read, and after each line of the settings file, which can so be blamed.
inline void complete_options(CLI::App& command, SolveArguments& arguments) {
  check_options(arguments.options);
  if (arguments.settings.empty()) return;
  read_settings_file(arguments.settings, [&](const std::string& name, const std::string& value) {
    apply_file_setting(command, arguments.options, name, value);
  });
}

}  // namespace cleave
