#include "io/text.h"

#include <algorithm>
#include <charconv>
#include <cmath>

#include "cleave/model.h"

namespace cleave {
namespace {

// Whether a number that no double holds is too small, rather than too large.
bool is_tiny(std::string_view number) {
  const std::size_t letter = std::min(number.find_first_of("eE"), number.size());
  const std::size_t point = std::min(number.find('.'), letter);
  const double shift = static_cast<double>(point) - static_cast<double>(number.find_first_of("123456789"));
  return shift + (letter < number.size() ? parse_number(number.substr(letter + 1)).value_or(0) : 0) < 0;
}

std::optional<double> parse_magnitude(std::string_view word) {
  if (word.empty() || word[0] == '-') return std::nullopt;
  double value = 0;
  const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), value);
  if (error == std::errc::invalid_argument || std::isnan(value)) return std::nullopt;
  const std::size_t length = end - word.data();
  if (length < word.size()) {
    if (to_lower(word[length]) != 'd' || length + 1 == word.size()) return std::nullopt;
    std::string respelled(word);  // Fortran writes 1D5 for 1e5
    respelled[length] = 'e';
    return parse_magnitude(respelled);
  }
  if (error == std::errc::result_out_of_range) return is_tiny(word) ? 0 : kInfinity;
  return value;
}

}  // namespace

std::string_view trim(std::string_view text) {
  while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
  return text;
}

std::string_view first_long_line(std::string_view text, std::size_t max_bytes) {
  while (text.size() > max_bytes) {
    const std::size_t last_end = text.rfind('\n', max_bytes);
    if (last_end == std::string_view::npos) return text.substr(0, max_bytes);
    text.remove_prefix(last_end + 1);
  }
  return {};
}

std::optional<double> parse_number(std::string_view word) {
  const bool negative = word.starts_with('-');
  if (negative || word.starts_with('+')) word.remove_prefix(1);
  const std::optional<double> value = parse_magnitude(word);
  return value && negative ? 0 - *value : value;
}

std::optional<int> parse_index(std::string_view word) {
  int value = 0;
  const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), value);
  if (error != std::errc() || end != word.data() + word.size() || value < 0) return std::nullopt;
  return value;
}

}  // namespace cleave
