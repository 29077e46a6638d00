#include "console.h"

#include <cstdio>

#include "cleave/error.h"
#include "io/output_file.h"

namespace cleave {

void print(std::string_view text) { write_file("-", text); }

void print_warning(const std::string& text) { std::fprintf(stderr, "warning: %s\n", text.c_str()); }

// Does not allocate, so that it can also report a lack of memory.
void print_error(std::string_view text) {
  std::fprintf(stderr, "error: %.*s\n", static_cast<int>(text.size()), text.data());
}

void check_outputs(std::initializer_list<std::string> outputs, std::initializer_list<std::string> inputs) {
  for (const std::string& output : outputs) {
    if (output.empty()) continue;
    for (const std::string& input : inputs) {
      if (would_replace(output, input)) throw InputError(output + ": this is an input, so it cannot be an output too");
    }
    for (const std::string& other : outputs) {
      if (&other != &output && would_replace(output, other))
        throw InputError(output + ": two outputs cannot share one file");
    }
    check_writable(output);
  }
}

}  // namespace cleave
