#include <algorithm>

#include <fmt/core.h>

#include "cleave/io.h"
#include "io/formats.h"
#include "io/lp_helpers.h"
#include "io/lp_scanner.h"
#include "io/model_writers.h"
#include "io/name_table.h"
#include "io/output_file.h"
#include "io/text.h"
#include "io/text_file.h"

namespace cleave {
namespace {

using NameRule = bool (*)(const std::string&);

bool fits_mps(const std::string& name) {
  return !name.empty() && std::ranges::none_of(name, is_space) && name != "$" && !is_keyword(name, "'MARKER'");
}

bool fits_lp_variable(const std::string& name) {
  const bool opens_written_section = name == "Bounds" || name == "Binaries" || name == "Generals";
  return is_lp_name(name) && !is_helper_name(name) && !opens_written_section;
}

// Such a name fits every format.
std::string plain_name(const std::string& name) {
  std::string plain = '_' + name;
  std::ranges::replace_if(
      plain, [](char c) { return !is_digit(c) && (to_lower(c) < 'a' || to_lower(c) > 'z'); }, '_');
  return plain;
}

// Changes the names that break the rule or repeat an earlier one, and warns of the first.
std::vector<std::string> fitted(const std::vector<std::string>& names, NameRule fits, const std::filesystem::path& path,
                                const WarningHandler& warn) {
  std::vector<std::string> written = names;
  NameTable used;
  std::vector<std::size_t> misfits;
  for (std::size_t k = 0; k < names.size(); ++k) {
    if (!fits(names[k]) || !used.insert(names[k]).second) misfits.push_back(k);
  }
  for (const std::size_t k : misfits) {
    written[k] = plain_name(names[k]);
    while (!used.insert(written[k]).second) written[k] += fmt::format("_{}", k);
  }
  if (!misfits.empty() && warn) {
    warn(fmt::format("{}: this format cannot hold {} of the names; for one, {} is written as {}", path.string(),
                     misfits.size(), quote(names[misfits[0]]), quote(written[misfits[0]])));
  }
  return written;
}

}  // namespace

std::string model_text(const Model& model, const std::filesystem::path& path, const WarningHandler& warn) {
  require_names(model);
  const bool mps = has_extension(path, ".mps");
  if (!mps && !has_extension(path, ".lp") && path != "-") {
    throw InputError(path.string() + ": the name must end in .lp or .mps, or either with .gz, to choose the format");
  }
  WrittenNames names{fitted(model.variable_names, mps ? fits_mps : fits_lp_variable, path, warn),
                     fitted(model.row_names, mps ? fits_mps : is_lp_label, path, warn), "obj"};
  while (std::ranges::count(names.rows, names.objective) > 0) names.objective += '_';
  return mps ? mps_text(model, names) : lp_text(model, names);
}

void write_model(const Model& model, const std::filesystem::path& path, const WarningHandler& warn) {
  write_file(path, model_text(model, path, warn));
}

}  // namespace cleave
