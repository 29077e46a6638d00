// An input file, held whole in memory, so that readers work on views into it. A view also says where in the file a
// fault lies: lines are counted only when a message needs one.
#pragma once

#include <cmath>
#include <cstddef>
#include <filesystem>
#include <string>
#include <string_view>

#include "cleave/io.h"
#include "io/reading_watch.h"
#include "io/text.h"

namespace cleave {

// After decompression. It also keeps the numbers of rows, variables and lines within an int.
inline constexpr std::size_t kMaxFileBytes = 2'000'000'000;
inline constexpr std::size_t kMaxLineBytes = 500'000'000;
// A bound or side of this magnitude is infinite, and a coefficient is refused.
inline constexpr double kHugeNumber = 1e20;

inline double huge_as_infinite(double value) {
  return std::abs(value) >= kHugeNumber ? std::copysign(kInfinity, value) : value;
}

class TextFile {
 public:
  // Reads, decompresses and decodes the file.
  TextFile(const std::filesystem::path& path, WarningHandler warn, const Deadline& deadline = {});
  // The same for a file's bytes that are at hand. `path` only serves the messages.
  TextFile(std::filesystem::path path, std::string bytes, WarningHandler warn, const Deadline& deadline = {});

  // UTF-8. It holds no zero byte, and one follows it.
  std::string_view text() const { return text_; }
  const std::filesystem::path& path() const { return path_; }

  // A parser calls this for each line, word or term. It throws ReadingStopped soon after the deadline.
  void step() const { watch_.step(); }

  // In all of these, `where` and `word` are views into text().
  int line_of(std::string_view where) const;
  [[noreturn]] void fail(std::string_view where, std::string_view cause) const;
  void warn(std::string_view where, std::string_view remark) const;

  // The value of `word`, which may be infinite.
  double number(std::string_view word) const {
    return word.size() == 1 && is_digit(word[0]) ? word[0] - '0' : general_number(word);
  }
  // The value of `word`, which must be less than huge.
  double coefficient(std::string_view word) const {
    const double value = number(word);
    if (std::isinf(value)) fail_too_large(word);
    return value;
  }

 private:
  double general_number(std::string_view word) const;
  [[noreturn]] void fail_too_large(std::string_view word) const;
  std::string message(std::string_view where, std::string_view remark) const;

  std::filesystem::path path_;
  WarningHandler warn_;
  ReadingWatch watch_;
  std::string text_;
};

// Whether the file's name ends in `extension`, such as ".lp", in any letter case and with or without a further ".gz".
bool has_extension(const std::filesystem::path& path, std::string_view extension);

}  // namespace cleave
