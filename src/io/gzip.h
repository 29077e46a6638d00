// The gzip format, from memory to memory.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "io/reading_watch.h"

namespace cleave {

inline bool is_gzip(std::string_view bytes) { return bytes.starts_with("\x1F\x8B"); }

// Throws InputError if the data are damaged or unpack to more than `max_bytes`.
std::string gunzip(std::string_view bytes, std::size_t max_bytes, const ReadingWatch& watch = ReadingWatch());

std::string gzip(std::string_view text);

}  // namespace cleave
