#include "io/encoding.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <cstring>
#include <string_view>
#include <utility>

namespace cleave {
namespace {

void append_utf8(std::string& text, std::uint32_t code) {
  if (code < 0x80) {
    text += static_cast<char>(code);
    return;
  }
  const unsigned tail = code < 0x800 ? 1 : (code < 0x10000 ? 2 : 3);
  text += static_cast<char>((0xFF80U >> tail) | (code >> (6 * tail)));
  for (unsigned k = tail; k > 0; --k) text += static_cast<char>(0x80U | ((code >> (6 * (k - 1))) & 0x3FU));
}

std::string from_utf16(std::string_view bytes, bool big_endian) {
  const auto unit = [&](std::size_t at) {
    const std::uint32_t first = static_cast<unsigned char>(bytes[at]);
    const std::uint32_t second = static_cast<unsigned char>(bytes[at + 1]);
    return big_endian ? (first << 8U) | second : (second << 8U) | first;
  };
  std::string text;
  for (std::size_t at = 0; at + 1 < bytes.size(); at += 2) {
    std::uint32_t code = unit(at);
    if ((code & 0xFC00U) == 0xD800U && at + 3 < bytes.size()) {  // a surrogate pair
      at += 2;
      code = 0x10000 + ((code & 0x3FFU) << 10U) + (unit(at) & 0x3FFU);
    }
    append_utf8(text, code);
  }
  return text;
}

std::string from_latin1(std::string_view bytes) {
  std::string text;
  for (const char c : bytes) append_utf8(text, static_cast<unsigned char>(c));
  return text;
}

bool is_ascii(std::string_view text) {
  std::uint64_t bits = 0;
  for (; text.size() >= sizeof bits; text.remove_prefix(sizeof bits)) {
    std::uint64_t chunk = 0;
    std::memcpy(&chunk, text.data(), sizeof chunk);
    bits |= chunk;
  }
  for (const char c : text) bits |= static_cast<unsigned char>(c);
  return (bits & 0x8080808080808080ULL) == 0;
}

bool is_utf8(std::string_view text) {
  while (!text.empty()) {
    const std::size_t length = std::countl_one(static_cast<unsigned char>(text[0]));
    if (length == 1 || length > 4 || length > text.size()) return false;
    for (std::size_t k = 1; k < length; ++k) {
      if (!is_utf8_continuation(text[k])) return false;
    }
    text.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return true;
}

// Left alone, these would become parts of names.
std::string without_typography(std::string_view text) {
  static constexpr std::array<std::pair<std::string_view, std::string_view>, 7> kPlainForms{{{"\uFEFF", ""},
                                                                                             {"\u200B", ""},
                                                                                             {"\u00A0", " "},
                                                                                             {"\u202F", " "},
                                                                                             {"\u2212", "-"},
                                                                                             {"\u2264", "<="},
                                                                                             {"\u2265", ">="}}};
  std::string plain;
  plain.reserve(text.size());
  while (!text.empty()) {
    const auto* form =
        static_cast<unsigned char>(text[0]) < 0x80
            ? kPlainForms.end()
            : std::ranges::find_if(kPlainForms, [&](const auto& f) { return text.starts_with(f.first); });
    if (form == kPlainForms.end()) {
      plain += text[0];
      text.remove_prefix(1);
    } else {
      plain += form->second;
      text.remove_prefix(form->first.size());
    }
  }
  return plain;
}

}  // namespace

void normalize_encoding(std::string& text) {
  // UTF-16 without a byte-order mark shows in the zero half of its first character.
  if (text.size() >= 2) {
    const bool big_endian = text.starts_with("\xFE\xFF") || (text[0] == 0 && text[1] != 0);
    const bool little_endian = text.starts_with("\xFF\xFE") || (text[0] != 0 && text[1] == 0);
    if (big_endian || little_endian) text = from_utf16(text, big_endian);
  }
  if (!is_ascii(text)) {
    if (text.starts_with("\uFEFF")) text.erase(0, 3);
    if (!is_utf8(text)) text = from_latin1(text);
    text = without_typography(text);
  }
  for (std::size_t at = text.find('\r'); at != std::string::npos; at = text.find('\r', at + 1)) {
    if (text[at + 1] != '\n') text[at] = '\n';
  }
}

}  // namespace cleave
