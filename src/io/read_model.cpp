#include "cleave/io.h"
#include "io/model_readers.h"

namespace cleave {

Model read_model(const std::filesystem::path& path, const WarningHandler& warn) {
  const TextFile file(path, warn);
  return looks_like_mps(file.text()) ? read_mps(file) : read_lp(file);
}

}  // namespace cleave
