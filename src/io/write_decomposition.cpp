#include <fmt/core.h>

#include "cleave/io.h"
#include "io/name_table.h"
#include "io/output_file.h"
#include "model/sparse.h"

namespace cleave {

void write_decomposition(const Decomposition& decomposition, const Model& model, const std::filesystem::path& path) {
  require_names(model);
  std::string text = fmt::format("PRESOLVED\n0\nNBLOCKS\n{}\n", decomposition.blocks.size());
  std::vector<bool> in_block(model.rows.size());
  for (int k = 0; k < count(decomposition.blocks); ++k) {
    text += fmt::format("BLOCK {}\n", k + 1);
    for (const int row : decomposition.blocks[k]) {
      if (row < 0 || row >= count(model.rows) || in_block[row]) {
        throw InputError(fmt::format("row {} of the decomposition is listed twice, or is not in the model", row));
      }
      in_block[row] = true;
      text += model.row_names[row] + '\n';
    }
  }
  text += "MASTERCONSS\n";
  for (int i = 0; i < count(model.rows); ++i) {
    if (!in_block[i]) text += model.row_names[i] + '\n';
  }
  write_file(path, text);
}

}  // namespace cleave
