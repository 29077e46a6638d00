#include "io/output_file.h"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <fstream>
#include <iterator>
#include <optional>
#include <system_error>
#include <utility>
#include <vector>

#include <fmt/core.h>

#include "cleave/error.h"
#include "io/gzip.h"
#include "io/text.h"

namespace cleave {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view kDraftPrefix = ".cleave-";
constexpr std::string_view kDraftSuffix = ".tmp";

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

class OpenFile {
 public:
  explicit OpenFile(int descriptor) : descriptor_(descriptor) {}
  OpenFile(const OpenFile&) = delete;
  OpenFile& operator=(const OpenFile&) = delete;
  ~OpenFile() {
    if (descriptor_ >= 0) ::close(descriptor_);
  }

  int descriptor() const { return descriptor_; }

 private:
  int descriptor_;
};

// A new file beside the one that `path` leads to. It is locked while its writer lives, which tells it from one that a
// killed run has left.
class Draft {
 public:
  explicit Draft(const fs::path& path) : path_(path), target_(link_target(path)) {
    for (int attempt = 0; !create(attempt); ++attempt) {
    }
    if (struct stat old{}; ::stat(path.c_str(), &old) == 0) ::fchmod(descriptor(), old.st_mode & 0777U);
  }
  Draft(const Draft&) = delete;
  Draft& operator=(const Draft&) = delete;
  ~Draft() {
    if (!name_.empty()) ::unlink(name_.c_str());
  }

  int descriptor() const { return file_->descriptor(); }

  void replace_target() {
    // A network file system reports a failed write on closing. Closing a duplicate keeps the lock.
    if (::close(::dup(descriptor())) != 0 || ::rename(name_.c_str(), target_.c_str()) != 0) fail_to_write(path_, errno);
    name_.clear();
  }

 private:
  // False if the name is taken, or if another run removed the file before it was locked.
  bool create(int attempt) {
    name_ = target_.parent_path() / fmt::format("{}{}-{}{}", kDraftPrefix, ::getpid(), attempt, kDraftSuffix);
    file_.emplace(::open(name_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666));
    if (descriptor() < 0 && errno != EEXIST) fail_to_write(path_, errno);
    if (descriptor() < 0) return false;
    while (::flock(descriptor(), LOCK_EX) != 0 && errno == EINTR) {
    }
    return is_open_as(name_, descriptor());
  }

  fs::path path_;
  fs::path target_;
  fs::path name_;
  std::optional<OpenFile> file_;
};

void remove_abandoned_drafts(const fs::path& folder) {
  std::error_code error;
  for (fs::directory_iterator entry(folder / ".", error), end; !error && entry != end; entry.increment(error)) {
    const fs::path& draft = entry->path();
    if (!draft.filename().native().starts_with(kDraftPrefix) || draft.extension() != kDraftSuffix) continue;
    const OpenFile file(::open(draft.c_str(), O_WRONLY | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC));
    if (::flock(file.descriptor(), LOCK_EX | LOCK_NB) == 0 && is_open_as(draft, file.descriptor())) {
      ::unlink(draft.c_str());
    }
  }
}

// Passes a stream's bytes on to a descriptor, gzipped if `path` asks for it.
class OutputBuffer : public std::streambuf {
 public:
  OutputBuffer(fs::path path, int descriptor) : path_(std::move(path)), descriptor_(descriptor) {
    if (is_keyword(path_.extension().native(), ".gz")) packer_.emplace();
    setp(buffer_.data(), buffer_.data() + buffer_.size());
  }

  void drain(bool last) {
    const std::string_view waiting(pbase(), pptr());
    write_all(packer_ ? packer_->pack(waiting, last) : waiting);
    setp(pbase(), epptr());
  }

 protected:
  int_type overflow(int_type next) override {
    drain(false);
    return next == traits_type::eof() ? 0 : sputc(traits_type::to_char_type(next));
  }

 private:
  static constexpr std::size_t kBufferBytes = 65536;

  void write_all(std::string_view bytes) const {
    while (!bytes.empty()) {
      const ssize_t written = ::write(descriptor_, bytes.data(), bytes.size());
      if (written < 0 && errno != EINTR) fail_to_write(path_, errno);
      if (written > 0) bytes.remove_prefix(written);
    }
  }

  fs::path path_;
  int descriptor_;
  std::optional<GzipPacker> packer_;
  std::vector<char> buffer_ = std::vector<char>(kBufferBytes);
};

void stream_to(int descriptor, const fs::path& path, const std::function<void(std::ostream&)>& write) {
  OutputBuffer buffer(path, descriptor);
  std::ostream stream(&buffer);
  stream.imbue(std::locale::classic());
  stream.exceptions(std::ios::badbit | std::ios::failbit);  // lets the buffer's InputError through
  write(stream);
  buffer.drain(true);
}

void check_existing(const fs::path& path) {
  std::error_code ignored;
  if (path.empty()) throw InputError("an output file's name is empty");
  if (fs::is_directory(path, ignored)) fail_to_write(path, EISDIR);
  if (::access(path.c_str(), W_OK) != 0 && errno != ENOENT) fail_to_write(path, errno);
}

bool have_equal_content(const fs::path& first, const fs::path& second) {
  std::error_code error;
  if (fs::file_size(first, error) != fs::file_size(second, error) || error) return false;
  std::ifstream one(first, std::ios::binary), other(second, std::ios::binary);
  using Bytes = std::istreambuf_iterator<char>;
  return one && other && std::equal(Bytes(one), Bytes(), Bytes(other), Bytes());
}

// "old" goes before the extensions, which choose the format.
fs::path nearby_name(const fs::path& path, int number) {
  const fs::path plain = is_keyword(path.extension().native(), ".gz") ? path.stem() : path.filename();
  std::string name = path.filename();
  name.insert(plain.stem().native().size(), number == 1 ? ".old" : fmt::format(".old{}", number));
  return path.parent_path() / name;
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
  if (is_device_or_pipe(path)) return;
  remove_abandoned_drafts(link_target(path).parent_path());
  const Draft draft(path);
  stream_to(draft.descriptor(), path, [](std::ostream& stream) { stream << '\n'; });
}

void write_file(const fs::path& path, const std::function<void(std::ostream&)>& write) {
  if (is_standard_stream(path)) return stream_to(is_standard_output(path) ? STDOUT_FILENO : STDERR_FILENO, path, write);
  check_existing(path);
  if (is_device_or_pipe(path)) {
    const OpenFile file(::open(path.c_str(), O_WRONLY | O_CLOEXEC));
    if (file.descriptor() < 0) fail_to_write(path, errno);
    return stream_to(file.descriptor(), path, write);
  }
  Draft draft(path);
  stream_to(draft.descriptor(), path, write);
  draft.replace_target();
}

void write_file(const fs::path& path, std::string_view content) {
  write_file(path, [content](std::ostream& stream) { stream << content; });
}

bool has_content(const fs::path& path) {
  std::error_code error;
  return !is_standard_stream(path) && fs::file_size(path, error) > 0 && !error;
}

fs::path keep_copy(const fs::path& path) {
  for (int number = 1;; ++number) {
    fs::path copy = nearby_name(path, number);
    std::error_code error;
    if (fs::exists(fs::symlink_status(copy, error))) {
      if (!fs::is_symlink(copy, error) && have_equal_content(path, copy)) return copy;
      continue;
    }
    // A hard link takes no time or room, and keeps the old content since `write_file` renames.
    fs::create_hard_link(link_target(path), copy, error);
    if (error) fs::copy_file(path, copy, error);
    if (error) fail_to_write(copy, error.value());
    return copy;
  }
}

}  // namespace cleave
