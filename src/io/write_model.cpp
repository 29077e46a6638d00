#include <algorithm>
#include <functional>

#include <fmt/core.h>

#include "cleave/io.h"
#include "io/formats.h"
#include "io/lp_helpers.h"
#include "io/lp_sections.h"
#include "io/model_writers.h"
#include "io/name_table.h"
#include "io/output_file.h"
#include "io/text.h"
#include "io/text_file.h"

namespace cleave {
namespace {

using NameRule = bool (*)(std::string_view);

// CPLEX shortens a longer one, and GLPK refuses one of 256.
constexpr std::size_t kLongestName = 254;

bool is_letter(char c) { return to_lower(c) >= 'a' && to_lower(c) <= 'z'; }

bool is_lp_character(char c) {
  return is_letter(c) || is_digit(c) || std::string_view("_!\"#$%&(),.;?@'`{}~").find(c) != std::string_view::npos;
}

// A word that begins with $ opens a comment.
bool fits_mps(std::string_view name) {
  return !name.empty() && name.size() <= kLongestName && std::ranges::none_of(name, is_space) && name[0] != '$' &&
         !is_keyword(name, "'MARKER'");
}

// What CPLEX, SCIP, HiGHS, GLPK and Cbc all read. HiGHS 1.10 takes the start of "inflow" or "nano" for a number.
bool fits_lp_row(std::string_view name) {
  return !name.empty() && name.size() <= kLongestName && std::ranges::all_of(name, is_lp_character) &&
         !is_digit(name[0]) && name[0] != '.' && name[0] != ',' && name[0] != ';' &&
         !is_keyword(name.substr(0, 3), "inf") && !is_keyword(name.substr(0, 3), "nan") && !is_keyword(name, "free") &&
         !is_section_word(name);
}

// CPLEX takes the "e1" of "2 e1" for an exponent.
bool fits_lp_variable(std::string_view name) {
  if (!fits_lp_row(name) || is_helper_name(name)) return false;
  return to_lower(name[0]) != 'e' || (name.size() > 1 && !is_digit(name[1]) && to_lower(name[1]) != 'e');
}

// A name near `name` that fits, with room for a suffix: x[1,-2] becomes x(1,_2), and end becomes _end.
std::string fitting_name(std::string name, NameRule fits) {
  constexpr std::size_t kSuffixRoom = 30;
  name.resize(std::min(name.size(), kLongestName - kSuffixRoom));
  std::ranges::replace(name, '[', '(');
  std::ranges::replace(name, ']', ')');
  std::ranges::replace_if(name, std::not_fn(is_lp_character), '_');
  return fits(name) ? name : '_' + name;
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
    const std::string stem = written[k] = fitting_name(names[k], fits);
    for (std::size_t number = k; !used.insert(written[k]).second; ++number) {
      written[k] = fmt::format("{}_{}", stem, number);
    }
  }
  if (!misfits.empty() && warn) {
    warn(fmt::format(
        "{}: not every solver would read {} of the names, so they are changed; for one, {} is written as {}",
        path.string(), misfits.size(), quote(names[misfits[0]]), quote(written[misfits[0]])));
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
                     fitted(model.row_names, mps ? fits_mps : fits_lp_row, path, warn), "obj"};
  while (std::ranges::count(names.rows, names.objective) > 0) names.objective += '_';
  if (mps && model.sense == Sense::kMaximize && warn) {
    warn(path.string() +
         ": this model maximises, but Cbc ignores an MPS file's sense and GLPK refuses it; give them LP");
  }
  return mps ? mps_text(model, names) : lp_text(model, names);
}

void write_model(const Model& model, const std::filesystem::path& path, const WarningHandler& warn) {
  check_writable(path);
  write_file(path, model_text(model, path, warn));
}

}  // namespace cleave
