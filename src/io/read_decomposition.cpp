#include "cleave/io.h"
#include "io/decomposition_readers.h"
#include "io/formats.h"
#include "io/text.h"
#include "model/sparse.h"

namespace cleave {

Decomposition parse_decomposition(const TextFile& file, const Model& model) {
  require_names(model);
  BlockList blocks(file, model);
  const char first = first_word(file.text())[0];
  if (first == '{') {
    read_jdec(file, blocks);
  } else if (is_digit(first)) {
    read_block_indices(file, count(model.rows), blocks);
  } else {
    read_dec(file, blocks);
  }
  return blocks.finish();
}

Decomposition read_decomposition(const std::filesystem::path& path, const Model& model, const WarningHandler& warn) {
  return parse_decomposition(TextFile(path, warn), model);
}

}  // namespace cleave
