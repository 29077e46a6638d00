// Writing a file so that no reader, and no failure, ever sees half of it. "-" is standard output. Failures throw
// InputError.
#pragma once

#include <filesystem>
#include <string_view>

namespace cleave {

// Whether `path` is "-", or another name for where standard output goes.
bool is_standard_output(const std::filesystem::path& path);

// Whether writing to `output` would replace the file `other`, which need not exist yet.
bool would_replace(const std::filesystem::path& output, const std::filesystem::path& other);

// Fails if `write_file` is bound to, and changes nothing.
void check_writable(const std::filesystem::path& path);

// Writes beside the file and then renames. Devices and pipes are written directly. Gzips if the name ends in .gz.
void write_file(const std::filesystem::path& path, std::string_view content);

}  // namespace cleave
