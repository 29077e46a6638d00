#include "console.h"

#include <cstdio>

#include "frontend/services.h"

namespace cleave {

void print(std::string_view text) { write_text("-", text); }

// Does not allocate, so that it can also report a lack of memory.
void print_error(std::string_view text) {
  std::fprintf(stderr, "error: %.*s\n", static_cast<int>(text.size()), text.data());
}

}  // namespace cleave
