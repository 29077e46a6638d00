#include "io/text_file.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include <fmt/core.h>

#include "io/encoding.h"
#include "io/gzip.h"
#include "io/input_file.h"
#include "io/text.h"

namespace cleave {
namespace {

void refuse_other_archives(const std::filesystem::path& path, std::string_view bytes) {
  static constexpr std::array<std::pair<std::string_view, std::string_view>, 4> kSignatures{
      {{"BZh", "bzip2"}, {"\3757zXZ", "xz"}, {"PK\3\4", "zip"}, {"\x28\xB5\x2F\xFD", "zstd"}}};
  for (const auto& [signature, name] : kSignatures) {
    if (bytes.starts_with(signature)) fail_to_read(path, fmt::format("it is a {} file; unpack it, or use gzip", name));
  }
}

}  // namespace

TextFile::TextFile(const std::filesystem::path& path, WarningHandler warn, const Deadline& deadline)
    : TextFile(path, read_bytes(path, kMaxFileBytes, ReadingWatch(deadline)), std::move(warn), deadline) {}

TextFile::TextFile(std::filesystem::path path, std::string bytes, WarningHandler warn, const Deadline& deadline)
    : path_(std::move(path)), warn_(std::move(warn)), watch_(deadline), text_(std::move(bytes)) {
  if (is_gzip(text_)) {
    try {
      text_ = gunzip(text_, kMaxFileBytes, watch_);
    } catch (const InputError& error) {
      fail_to_read(path_, error.what());
    }
  }
  refuse_other_archives(path_, text_);
  normalize_encoding(text_, watch_);
  if (const std::size_t zero = text().find('\0'); zero != std::string_view::npos) {
    fail(text().substr(zero), "this is not a text file: it holds a zero byte");
  }
  if (const std::string_view line = first_long_line(text(), kMaxLineBytes); !line.empty()) {
    fail(line, fmt::format("this line is longer than the limit of {} bytes", kMaxLineBytes));
  }
  if (trim(text()).empty()) fail(text(), "the file is empty");
}

int TextFile::line_of(std::string_view where) const {
  // The end of the file counts as part of its last line.
  const char* last = text_.data() + std::max<std::size_t>(text_.size(), 1) - 1;
  return 1 + static_cast<int>(std::count(text_.data(), std::min(where.data(), last), '\n'));
}

std::string TextFile::message(std::string_view where, std::string_view remark) const {
  return fmt::format("{}:{}: {}", path_.string(), line_of(where), remark);
}

void TextFile::fail(std::string_view where, std::string_view cause) const { throw InputError(message(where, cause)); }

void TextFile::warn(std::string_view where, std::string_view remark) const {
  if (warn_) warn_(message(where, remark));
}

double TextFile::general_number(std::string_view word) const {
  if (const std::optional<double> value = parse_number(word)) return huge_as_infinite(*value);
  if (word.find(',') != std::string_view::npos &&
      word.find_first_not_of("+-0123456789.,eE") == std::string_view::npos) {
    fail(word, quote(word) + " has a decimal comma or a thousands separator; write numbers like 1234.5");
  }
  fail(word, word.empty() ? "a number is missing" : quote(word) + " is not a number");
}

void TextFile::fail_too_large(std::string_view word) const {
  fail(word, quote(word) + " is too large here: its magnitude must be below 1e20");
}

bool has_extension(const std::filesystem::path& path, std::string_view extension) {
  const bool gzipped = is_keyword(path.extension().native(), ".gz");
  return is_keyword((gzipped ? path.stem() : path).extension().native(), extension);
}

}  // namespace cleave
