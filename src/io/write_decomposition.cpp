#include <fmt/core.h>

#include "cleave/io.h"
#include "io/formats.h"
#include "io/name_table.h"
#include "io/output_file.h"
#include "model/sparse.h"

namespace cleave {

std::string decomposition_text(const Decomposition& decomposition, const Model& model) {
  require_names(model);
  std::vector<bool> placed(model.rows.size());
  const auto place = [&](int row) {
    if (row < 0 || row >= count(model.rows) || placed[row]) {
      throw InputError(fmt::format("row {} of the decomposition is listed twice, or is not in the model", row));
    }
    placed[row] = true;
  };
  for (const int row : decomposition.open_rows) place(row);
  std::string text = decomposition.open_rows.empty() ? "" : "INCOMPLETE\n1\n";
  text += fmt::format("PRESOLVED\n0\nNBLOCKS\n{}\n", decomposition.blocks.size());
  for (int k = 0; k < count(decomposition.blocks); ++k) {
    text += fmt::format("BLOCK {}\n", k + 1);
    for (const int row : decomposition.blocks[k]) {
      place(row);
      text += model.row_names[row] + '\n';
    }
  }
  text += "MASTERCONSS\n";
  for (int i = 0; i < count(model.rows); ++i) {
    if (!placed[i]) text += model.row_names[i] + '\n';
  }
  return text;
}

void write_decomposition(const Decomposition& decomposition, const Model& model, const std::filesystem::path& path) {
  write_file(path, decomposition_text(decomposition, model));
}

}  // namespace cleave
