#include "cleave/io.h"
#include "io/formats.h"
#include "io/model_readers.h"

namespace cleave {

Model parse_model(const TextFile& file) { return looks_like_mps(file.text()) ? read_mps(file) : read_lp(file); }

Model read_model(const std::filesystem::path& path, const WarningHandler& warn) {
  return parse_model(TextFile(path, warn));
}

}  // namespace cleave
