// DIP's .block format: either "block row" on each line, or "block count" followed by that many rows.
#include <fmt/core.h>

#include "io/decomposition_readers.h"
#include "io/text.h"

namespace cleave {
namespace {

bool holds_pairs(std::string_view text) {
  std::vector<std::string_view> seconds;
  while (!text.empty()) {
    std::string_view line = take_line(text);
    if (take_word(line).empty()) continue;
    seconds.push_back(take_word(line));
    if (seconds.back().empty() || !first_word(line).empty()) return false;
  }
  // Lists of two rows look like pairs, but as pairs they would place row 2 twice.
  return seconds.size() < 4 || seconds[0] != "2" || seconds[2] != "2";
}

}  // namespace

void read_block_indices(const TextFile& file, int row_count, BlockList& blocks) {
  std::string_view rest = file.text();
  std::string_view word;
  const auto next_number = [&](std::string_view what) {
    word = take_word(rest);
    const std::optional<int> number = parse_index(word);
    if (!number)
      file.fail(word,
                fmt::format("expected {}, but {}", what, word.empty() ? "the file ends" : "found " + quote(word)));
    return *number;
  };
  const bool pairs = holds_pairs(rest);
  while (!first_word(rest).empty()) {
    const int block = next_number("a block's number");
    for (int left = pairs ? 1 : next_number("a count of rows"); left > 0; --left) {
      const int row = next_number("a row's index");
      if (row >= row_count)
        file.fail(word, fmt::format("there is no row {}: the model has {}, counted from 0", row, row_count));
      blocks.place_row(row, block, word);
    }
  }
}

}  // namespace cleave
