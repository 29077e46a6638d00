// Writing a file so that no reader, and no failure, ever sees half of it. "-" is standard output. Failures throw
// InputError.
#pragma once

#include <filesystem>
#include <functional>
#include <iosfwd>
#include <string_view>

namespace cleave {

// Whether `path` is "-", or another name for where standard output goes.
bool is_standard_output(const std::filesystem::path& path);

// Whether writing to `output` would replace the file `other`, which need not exist yet.
bool would_replace(const std::filesystem::path& output, const std::filesystem::path& other);

// Fails if `write_file` is bound to. Also removes the temporary files that killed runs have left in the same folder.
void check_writable(const std::filesystem::path& path);

// Writes beside the file and then renames. Devices and pipes are written directly. Gzips if the name ends in .gz.
void write_file(const std::filesystem::path& path, std::string_view content);
// The same for content that is too large to hold in memory. The stream cannot seek, and a failed write throws from
// within `write`. If `write` throws, the old file stays.
void write_file(const std::filesystem::path& path, const std::function<void(std::ostream&)>& write);

// Whether `path` is a file with content that `write_file` would replace.
bool has_content(const std::filesystem::path& path);

// Copies the file to a free name beside it, such as best.old.sol or best.old2.sol for best.sol, and returns that name.
// An equal copy that is there already serves again.
std::filesystem::path keep_copy(const std::filesystem::path& path);

}  // namespace cleave
