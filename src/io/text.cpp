#include "io/text.h"

#include <charconv>
#include <cmath>

#include "cleave/model.h"

namespace cleave {
namespace {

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
  if (error == std::errc::result_out_of_range) {
    const bool tiny = word.find('-') != std::string_view::npos || word.starts_with("0.");
    return tiny ? 0 : kInfinity;
  }
  return value;
}

}  // namespace

std::string_view trim(std::string_view text) {
  while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
  return text;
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

std::string quote(std::string_view word) {
  constexpr std::size_t kLongest = 80;
  return "'" + std::string(word.substr(0, kLongest)) + (word.size() > kLongest ? "...'" : "'");
}

}  // namespace cleave
