// Brings the encodings and line ends that editors produce into one form.
#pragma once

#include <string>

#include "io/reading_watch.h"

namespace cleave {

// Turns UTF-8, UTF-16 or Latin-1 into UTF-8 without a byte-order mark, in which every line ends in a line feed.
// Typographic spaces, minus signs and comparison signs become their ASCII forms.
void normalize_encoding(std::string& text, const ReadingWatch& watch);

}  // namespace cleave
