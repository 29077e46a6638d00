#include "checkpoint/checkpoint.h"

#include <charconv>

#include <fmt/core.h>
#include <zlib.h>

#include "checkpoint/packing.h"
#include "cleave/error.h"
#include "io/gzip.h"
#include "io/input_file.h"
#include "io/output_file.h"

namespace cleave {
namespace {

constexpr std::string_view kSignature = "cleave checkpoint ";
constexpr int kFormat = 1;
constexpr std::size_t kMostBytes = 8'000'000'000;

std::uint32_t checksum_of(std::string_view bytes) {
  return crc32_z(0, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size());
}

std::string first_line(std::string_view payload) {
  return fmt::format("{}{} {} {:08x}\n", kSignature, kFormat, payload.size(), checksum_of(payload));
}

std::string_view payload_of(std::string_view bytes) {
  int format = 0;
  if (bytes.starts_with(kSignature)) std::from_chars(bytes.data() + kSignature.size(), &bytes.back() + 1, format);
  if (format <= 0) throw InputError("this is not a checkpoint of Cleave");
  if (format > kFormat) throw InputError(fmt::format("a checkpoint of format {} needs a newer Cleave", format));
  const std::string_view payload = bytes.substr(bytes.find('\n') + 1);
  if (bytes.substr(0, bytes.size() - payload.size()) != first_line(payload)) {
    throw InputError("the checkpoint is damaged or cut short");
  }
  return payload;
}

void check_fit(const Findings& findings, const Model& model, const Options& options) {
  if (findings.fingerprint != fingerprint_of(model)) {
    throw InputError("the checkpoint belongs to another model; each number and the order of all must be the same");
  }
  if (findings.tolerances == tolerances_of(options)) return;
  std::string settings;
  for (const auto& [name, value] : findings.tolerances) settings += fmt::format(" {}={}", name, value);
  throw InputError("the checkpoint holds only under the tolerances that it was made with:" +
                   (settings.empty() ? " the defaults" : settings));
}

}  // namespace

std::uint32_t fingerprint_of(const Model& model) { return checksum_of(pack(model)); }

std::map<std::string, std::string> tolerances_of(const Options& options) {
  std::map<std::string, std::string> tolerances = options.settings;
  std::erase_if(tolerances, [](const auto& setting) { return !setting.first.starts_with("tolerance."); });
  return tolerances;
}

void write_checkpoint(const std::string& path, const Findings& findings, const PackedTree& tree) {
  std::string bytes = pack(findings, tree);
  bytes.insert(0, first_line(bytes));
  write_file(path, bytes);
}

Checkpoint read_checkpoint(const std::string& path, const Model& model, const Options& options) {
  std::string bytes = read_bytes(path, kMostBytes, ReadingWatch());
  try {
    if (is_gzip(bytes)) bytes = gunzip(bytes, kMostBytes);
    Checkpoint checkpoint = unpack_checkpoint(payload_of(bytes));
    check_fit(checkpoint.findings, model, options);
    return checkpoint;
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}: {}", path, error.what()));
  }
}

}  // namespace cleave
