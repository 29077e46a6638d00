// DIP's .block format: "block row" on each line, with the row's index or its name, or else "block count" followed by
// that many indices.
#include <fmt/core.h>

#include "io/decomposition_readers.h"
#include "io/text.h"

namespace cleave {
namespace {

enum class BlockLayout { kLists, kIndexPairs, kNamePairs };

BlockLayout layout_of(const TextFile& file, BlockList& blocks) {
  int twos = 0;
  int lines = 0;
  bool named = false;
  for (std::string_view text = file.text(); !text.empty(); file.step()) {
    std::string_view line = take_line(text);
    if (take_word(line).empty()) continue;
    const std::string_view second = take_word(line);
    if (second.empty() || !first_word(line).empty()) return BlockLayout::kLists;
    named = named || (!parse_index(second) && (lines == 0 || blocks.rows().find(second) != kNoName));
    twos += (lines == 0 || lines == 2) && second == "2" ? 1 : 0;
    ++lines;
  }
  if (named) return BlockLayout::kNamePairs;
  // Lists of two rows look like pairs, but as pairs they would place row 2 twice.
  return lines >= 4 && twos == 2 ? BlockLayout::kLists : BlockLayout::kIndexPairs;
}

}  // namespace

void read_block_indices(const TextFile& file, int row_count, BlockList& blocks) {
  std::string_view rest = file.text();
  std::string_view word;
  const auto next_number = [&](std::string_view what) {
    file.step();
    word = take_word(rest);
    const std::optional<int> number = parse_index(word);
    if (!number)
      file.fail(word,
                fmt::format("expected {}, but {}", what, word.empty() ? "the file ends" : "found " + quote(word)));
    return *number;
  };
  const BlockLayout layout = layout_of(file, blocks);
  while (!first_word(rest).empty()) {
    const int block = next_number("a block's number");
    if (layout == BlockLayout::kNamePairs) {
      const std::string_view name = take_word(rest);
      const int row = blocks.rows().find(name);
      if (row == kNoName) blocks.fail_unknown_row(name, name);
      blocks.place_row(row, block, name);
      continue;
    }
    for (int left = layout == BlockLayout::kIndexPairs ? 1 : next_number("a count of rows"); left > 0; --left) {
      const int row = next_number("a row's index");
      if (row >= row_count)
        file.fail(word, fmt::format("there is no row {}: the model has {}, counted from 0", row, row_count));
      blocks.place_row(row, block, word);
    }
  }
}

}  // namespace cleave
