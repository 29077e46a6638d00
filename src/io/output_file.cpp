#include "io/output_file.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>

#include <fmt/core.h>

#include "cleave/error.h"
#include "io/gzip.h"
#include "io/text.h"

namespace cleave {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void fail_to_write(const fs::path& path, int error) {
  throw InputError(fmt::format("{}: cannot write: {}", path == "-" ? "standard output" : path.string(),
                               std::generic_category().message(error)));
}

bool is_open_as(const fs::path& path, int descriptor) {
  struct stat named {};
  struct stat opened {};
  return path != "/dev/null" && ::stat(path.c_str(), &named) == 0 && ::fstat(descriptor, &opened) == 0 &&
         named.st_dev == opened.st_dev && named.st_ino == opened.st_ino;
}

bool is_standard_stream(const fs::path& path) { return is_standard_output(path) || is_open_as(path, STDERR_FILENO); }

bool is_device_or_pipe(const fs::path& path) {
  std::error_code ignored;
  return fs::is_other(path, ignored);
}

// The file behind any symbolic links, so that those survive the renaming.
fs::path link_target(const fs::path& path) {
  constexpr int kMostLinks = 40;
  fs::path target = path;
  std::error_code ignored;
  for (int links = 0; fs::is_symlink(target, ignored); ++links) {
    if (links == kMostLinks) fail_to_write(path, ELOOP);
    target = target.parent_path() / fs::read_symlink(target, ignored);
  }
  return target;
}

// These two return 0 or an errno.
int write_all(int descriptor, std::string_view content) {
  while (!content.empty()) {
    const ssize_t written = ::write(descriptor, content.data(), content.size());
    if (written < 0 && errno != EINTR) return errno;
    if (written > 0) content.remove_prefix(written);
  }
  return 0;
}

int write_and_close(int descriptor, std::string_view content) {
  if (descriptor < 0) return errno;
  const int error = write_all(descriptor, content);
  return ::close(descriptor) != 0 && error == 0 ? errno : error;
}

// Writes `content` to a new file in the folder of the one that `path` leads to.
fs::path write_draft(const fs::path& path, std::string_view content) {
  const fs::path folder = link_target(path).parent_path();
  for (int attempt = 0;; ++attempt) {
    fs::path draft = folder / fmt::format(".cleave-{}-{}.tmp", ::getpid(), attempt);
    const int descriptor = ::open(draft.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (descriptor < 0 && errno == EEXIST) continue;
    if (struct stat old{}; descriptor >= 0 && ::stat(path.c_str(), &old) == 0)
      ::fchmod(descriptor, old.st_mode & 0777U);
    const int error = write_and_close(descriptor, content);
    if (error == 0) return draft;
    if (descriptor >= 0) ::unlink(draft.c_str());
    fail_to_write(path, error);
  }
}

void check_existing(const fs::path& path) {
  std::error_code ignored;
  if (path.empty()) throw InputError("an output file's name is empty");
  if (fs::is_directory(path, ignored)) fail_to_write(path, EISDIR);
  if (::access(path.c_str(), W_OK) != 0 && errno != ENOENT) fail_to_write(path, errno);
}

int write_bytes(const fs::path& path, std::string_view bytes) {
  if (is_standard_stream(path)) return write_all(is_standard_output(path) ? STDOUT_FILENO : STDERR_FILENO, bytes);
  check_existing(path);
  if (is_device_or_pipe(path)) return write_and_close(::open(path.c_str(), O_WRONLY | O_CLOEXEC), bytes);
  const fs::path target = link_target(path);
  const fs::path draft = write_draft(path, bytes);
  const int error = ::rename(draft.c_str(), target.c_str()) == 0 ? 0 : errno;
  if (error != 0) ::unlink(draft.c_str());
  return error;
}

}  // namespace

bool is_standard_output(const fs::path& path) { return path == "-" || is_open_as(path, STDOUT_FILENO); }

bool would_replace(const fs::path& output, const fs::path& other) {
  if (output.empty() || other.empty() || is_standard_stream(output) || is_device_or_pipe(output)) return false;
  std::error_code ignored;
  const auto full_name = [&](const fs::path& path) {
    return fs::weakly_canonical(fs::absolute(link_target(path)), ignored);
  };
  return fs::equivalent(output, other, ignored) || (full_name(output) == full_name(other) && !ignored);
}

void check_writable(const fs::path& path) {
  if (is_standard_stream(path)) return;
  check_existing(path);
  if (!is_device_or_pipe(path)) ::unlink(write_draft(path, "\n").c_str());
}

void write_file(const fs::path& path, std::string_view content) {
  const int error =
      is_keyword(path.extension().native(), ".gz") ? write_bytes(path, gzip(content)) : write_bytes(path, content);
  if (error != 0) fail_to_write(path, error);
}

}  // namespace cleave
