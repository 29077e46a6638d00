#include "base/words.h"

#include <algorithm>
#include <numeric>
#include <vector>

namespace cleave {
namespace {

// Levenshtein's distance without regard to case, or `limit` if it is at least that.
std::size_t edit_distance(std::string_view a, std::string_view b, std::size_t limit) {
  if (std::max(a.size(), b.size()) - std::min(a.size(), b.size()) >= limit) return limit;
  std::vector<std::size_t> distances(b.size() + 1);
  std::iota(distances.begin(), distances.end(), 0);
  for (const char c : a) {
    std::size_t diagonal = distances[0]++;
    for (std::size_t k = 1; k <= b.size(); ++k) {
      const std::size_t replaced = diagonal + (to_lower(c) == to_lower(b[k - 1]) ? 0 : 1);
      diagonal = distances[k];
      distances[k] = std::min({replaced, distances[k] + 1, distances[k - 1] + 1});
    }
    if (std::ranges::min(distances) >= limit) return limit;
  }
  return std::min(distances.back(), limit);
}

}  // namespace

std::string quote(std::string_view word) {
  constexpr std::size_t kLongest = 80;
  std::size_t kept = kLongest;
  while (kept < word.size() && kept > 0 && is_utf8_continuation(word[kept])) --kept;
  return "'" + std::string(word.substr(0, kept)) + (word.size() > kept ? "...'" : "'");
}

std::string nearest_name_hint(std::string_view unknown, std::span<const std::string> names) {
  constexpr std::size_t kLongestCompared = 256;
  if (unknown.size() > kLongestCompared) return "";
  std::size_t best = unknown.size() / 2 + 1;
  const std::string* nearest = nullptr;
  for (const std::string& name : names) {
    if (const std::size_t distance = edit_distance(unknown, name, best); distance < best) {
      best = distance;
      nearest = &name;
    }
  }
  return nearest == nullptr ? "" : "; did you mean " + quote(*nearest) + "?";
}

}  // namespace cleave
