// Reading a file's bytes, also from a pipe that keeps the reader waiting.
#pragma once

#include <cstddef>
#include <filesystem>
#include <string>
#include <string_view>

#include "io/reading_watch.h"

namespace cleave {

// Throws InputError if the file cannot be read or is larger than `max_bytes`.
std::string read_bytes(const std::filesystem::path& path, std::size_t max_bytes, const ReadingWatch& watch);

[[noreturn]] void fail_to_read(const std::filesystem::path& path, std::string_view cause);

}  // namespace cleave
