// Brings the encodings and line ends that editors produce into one form.
#pragma once

#include <string>

namespace cleave {

// Turns UTF-8, UTF-16 or Latin-1 into UTF-8 without a byte-order mark, in which every line ends in a line feed.
// Typographic spaces, minus signs and comparison signs become their ASCII forms.
void normalize_encoding(std::string& text);

inline bool is_utf8_continuation(char c) { return (static_cast<unsigned char>(c) & 0xC0U) == 0x80U; }

}  // namespace cleave
