#include "io/input_file.h"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <memory>
#include <system_error>

#include <fmt/core.h>

#include "cleave/error.h"

namespace cleave {
namespace {

// False if nothing comes for a moment. A named pipe that no writer has opened yet is waited for, too.
bool can_read(int descriptor) {
  constexpr int kMilliseconds = 50;
  pollfd request{descriptor, POLLIN, 0};
  return ::poll(&request, 1, kMilliseconds) > 0;
}

}  // namespace

std::string read_bytes(const std::filesystem::path& path, std::size_t max_bytes, const ReadingWatch& watch) {
  const auto check_size = [&](std::size_t size) {
    if (size > max_bytes) fail_to_read(path, fmt::format("it is larger than the limit of {} bytes", max_bytes));
  };
  const int descriptor = ::open(path.c_str(), O_RDONLY | O_NONBLOCK | O_CLOEXEC);
  if (descriptor < 0) fail_to_read(path, std::generic_category().message(errno));
  const std::unique_ptr<const int, void (*)(const int*)> closer(&descriptor, [](const int* open) { ::close(*open); });
  std::string bytes;
  std::error_code is_stream;  // a pipe has no size
  if (const std::size_t size = std::filesystem::file_size(path, is_stream); !is_stream) {
    check_size(size);
    bytes.reserve(size);
  }
  std::array<char, 65536> chunk;
  while (true) {
    while (is_stream && !can_read(descriptor)) watch.check();
    const ssize_t length = ::read(descriptor, chunk.data(), chunk.size());
    if (length == 0) return bytes;
    if (length < 0 && errno != EINTR && errno != EAGAIN) fail_to_read(path, std::generic_category().message(errno));
    if (length < 0 || !bytes.empty()) watch.check();
    if (length < 0) continue;
    check_size(bytes.size() + length);
    bytes.append(chunk.data(), length);
  }
}

void fail_to_read(const std::filesystem::path& path, std::string_view cause) {
  throw InputError(fmt::format("{}: cannot read: {}", path.string(), cause));
}

}  // namespace cleave
