// Words that a user has typed, as messages show them.
#pragma once

#include <span>
#include <string>
#include <string_view>

namespace cleave {

inline bool is_utf8_continuation(char c) { return (static_cast<unsigned char>(c) & 0xC0U) == 0x80U; }
inline char to_lower(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; }

// `word` in quotes for a message, shortened if it is long.
std::string quote(std::string_view word);

// "; did you mean 'x'?" for the name that needs the fewest edits, or nothing if none comes near.
std::string nearest_name_hint(std::string_view unknown, std::span<const std::string> names);

}  // namespace cleave
