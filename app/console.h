// What all subcommands need to deal with the terminal and with their files.
#pragma once

#include <initializer_list>
#include <string>
#include <string_view>

namespace cleave {

// To standard output, at once. Throws InputError if that fails.
void print(std::string_view text);

// To standard error.
void print_warning(const std::string& text);
void print_error(std::string_view text);

// Throws InputError if an output cannot be written, or would replace an input or another output. Skips empty names.
void check_outputs(std::initializer_list<std::string> outputs, std::initializer_list<std::string> inputs);

}  // namespace cleave
