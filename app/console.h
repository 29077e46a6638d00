// What all subcommands need to deal with the terminal.
#pragma once

#include <string_view>

namespace cleave {

// To standard output, at once. Throws InputError if that fails.
void print(std::string_view text);

// To standard error.
void print_error(std::string_view text);

}  // namespace cleave
