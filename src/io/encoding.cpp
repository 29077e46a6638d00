#include "io/encoding.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <cstring>
#include <string_view>
#include <utility>

#include "io/text.h"

namespace cleave {
namespace {

bool is_surrogate(std::uint32_t code) { return code >= 0xD800 && code < 0xE000; }

void append_utf8(std::string& text, std::uint32_t code) {
  if (code < 0x80) {
    text += static_cast<char>(code);
    return;
  }
  const unsigned tail = code < 0x800 ? 1 : (code < 0x10000 ? 2 : 3);
  text += static_cast<char>((0xFF80U >> tail) | (code >> (6 * tail)));
  for (unsigned k = tail; k > 0; --k) text += static_cast<char>(0x80U | ((code >> (6 * (k - 1))) & 0x3FU));
}

std::string from_utf16(std::string_view bytes, bool big_endian, const ReadingWatch& watch) {
  const auto unit = [&](std::size_t at) {
    const std::uint32_t first = static_cast<unsigned char>(bytes[at]);
    const std::uint32_t second = static_cast<unsigned char>(bytes[at + 1]);
    return big_endian ? (first << 8U) | second : (second << 8U) | first;
  };
  std::string text;
  for (std::size_t at = 0; at + 1 < bytes.size(); at += 2) {
    watch.step();
    std::uint32_t code = unit(at);
    if ((code & 0xFC00U) == 0xD800U && at + 3 < bytes.size() && (unit(at + 2) & 0xFC00U) == 0xDC00U) {  // a pair
      at += 2;
      code = 0x10000 + ((code & 0x3FFU) << 10U) + (unit(at) & 0x3FFU);
    }
    append_utf8(text, is_surrogate(code) ? 0xFFFD : code);
  }
  return text;
}

std::string from_latin1(std::string_view bytes, const ReadingWatch& watch) {
  std::string text;
  for (const char c : bytes) {
    watch.step();
    append_utf8(text, static_cast<unsigned char>(c));
  }
  return text;
}

bool is_ascii(std::string_view text, const ReadingWatch& watch) {
  std::uint64_t bits = 0;
  for (; text.size() >= sizeof bits; text.remove_prefix(sizeof bits)) {
    watch.step();
    std::uint64_t chunk = 0;
    std::memcpy(&chunk, text.data(), sizeof chunk);
    bits |= chunk;
  }
  for (const char c : text) bits |= static_cast<unsigned char>(c);
  return (bits & 0x8080808080808080ULL) == 0;
}

// Strictly so: overlong forms and surrogates are signs of Latin-1, and other programs refuse them.
bool is_utf8(std::string_view text, const ReadingWatch& watch) {
  static constexpr std::array<std::uint32_t, 5> kLeastCode{0, 0, 0x80, 0x800, 0x10000};
  while (!text.empty()) {
    watch.step();
    const auto first = static_cast<unsigned char>(text[0]);
    const std::size_t length = std::countl_one(first);
    if (length == 1 || length > 4 || length > text.size()) return false;
    std::uint32_t code = first & (0x7FU >> length);
    for (std::size_t k = 1; k < length; ++k) {
      if (!is_utf8_continuation(text[k])) return false;
      code = (code << 6U) | (static_cast<unsigned char>(text[k]) & 0x3FU);
    }
    if (code < kLeastCode[length] || code > 0x10FFFF || is_surrogate(code)) return false;
    text.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return true;
}

// Left alone, these would become parts of names.
std::string without_typography(std::string_view text, const ReadingWatch& watch) {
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
    watch.step();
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

void normalize_encoding(std::string& text, const ReadingWatch& watch) {
  // UTF-16 without a byte-order mark shows in the zero half of its first character.
  if (text.size() >= 2) {
    const bool big_endian = text.starts_with("\xFE\xFF") || (text[0] == 0 && text[1] != 0);
    const bool little_endian = text.starts_with("\xFF\xFE") || (text[0] != 0 && text[1] == 0);
    if (big_endian || little_endian) text = from_utf16(text, big_endian, watch);
  }
  if (!is_ascii(text, watch)) {
    if (text.starts_with("\uFEFF")) text.erase(0, 3);
    if (!is_utf8(text, watch)) text = from_latin1(text, watch);
    text = without_typography(text, watch);
  }
  for (std::size_t at = text.find('\r'); at != std::string::npos; at = text.find('\r', at + 1)) {
    watch.step();
    if (text[at + 1] != '\n') text[at] = '\n';
  }
}

}  // namespace cleave
