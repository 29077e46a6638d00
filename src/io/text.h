// Words, lines and numbers as views into a text. Nothing here depends on the locale.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "base/words.h"

namespace cleave {

// Control characters count as white space.
inline bool is_space(char c) { return static_cast<unsigned char>(c) <= ' '; }
inline bool is_digit(char c) { return c >= '0' && c <= '9'; }

// Whether `word` is `keyword` in any letter case.
inline bool is_keyword(std::string_view word, std::string_view keyword) {
  if (word.size() != keyword.size()) return false;
  for (std::size_t k = 0; k < word.size(); ++k) {
    if (to_lower(word[k]) != to_lower(keyword[k])) return false;
  }
  return true;
}

// Removes the next word from `text` and returns it; it is empty at the end.
inline std::string_view take_word(std::string_view& text) {
  std::size_t begin = 0;
  while (begin < text.size() && is_space(text[begin])) ++begin;
  std::size_t end = begin;
  while (end < text.size() && !is_space(text[end])) ++end;
  const std::string_view word(text.data() + begin, end - begin);
  text.remove_prefix(end);
  return word;
}

// Faster than std::count where `c` is rare.
inline std::size_t count_of(char c, std::string_view text) {
  std::size_t number = 0;
  for (std::size_t at = text.find(c); at != std::string_view::npos; at = text.find(c, at + 1)) ++number;
  return number;
}

inline std::string_view first_word(std::string_view text) { return take_word(text); }

// Removes the next line from `text` and returns it without its line feed.
inline std::string_view take_line(std::string_view& text) {
  const std::string_view line = text.substr(0, text.find('\n'));
  text.remove_prefix(line.size() < text.size() ? line.size() + 1 : line.size());
  return line;
}

std::string_view trim(std::string_view text);

// The start of the first line of more than `max_bytes`, or nothing.
std::string_view first_long_line(std::string_view text, std::size_t max_bytes);

// The value of a word that is one number, an infinity included. NaN is not a number.
std::optional<double> parse_number(std::string_view word);
// The value of a word that is an integer from 0 up.
std::optional<int> parse_index(std::string_view word);

}  // namespace cleave
