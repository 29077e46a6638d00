#include "io/lp_sections.h"

#include <algorithm>
#include <array>
#include <utility>

#include "io/model_readers.h"
#include "io/text.h"

namespace cleave {
namespace {

using enum LpSection;

// A keyword of two words comes before its first word alone.
constexpr auto kKeywords = std::to_array<LpKeyword>({
    {"minimize", "", kMinimize},
    {"minimise", "", kMinimize},
    {"minimum", "", kMinimize},
    {"min", "", kMinimize},
    {"maximize", "", kMaximize},
    {"maximise", "", kMaximize},
    {"maximum", "", kMaximize},
    {"max", "", kMaximize},
    {"subject", "to", kRows},
    {"such", "that", kRows},
    {"st", "", kRows},
    {"st.", "", kRows},
    {"s.t.", "", kRows},
    {"s.t", "", kRows},
    {"lazy", "constraints", kRows},
    {"user", "cuts", kRows},
    {"bounds", "", kBounds},
    {"bound", "", kBounds},
    {"general", "constraints", kUnsupported, "general constraints"},
    {"general", "constraint", kUnsupported, "general constraints"},
    {"generals", "", kIntegers},
    {"general", "", kIntegers},
    {"gens", "", kIntegers},
    {"gen", "", kIntegers},
    {"integers", "", kIntegers},
    {"integer", "", kIntegers},
    {"ints", "", kIntegers},
    {"int", "", kIntegers},
    {"binaries", "", kBinaries},
    {"binary", "", kBinaries},
    {"bins", "", kBinaries},
    {"bin", "", kBinaries},
    {"semi", "continuous", kUnsupported, "semi-continuous variables"},
    {"semi", "integers", kUnsupported, "semi-integer variables"},
    {"semi-continuous", "", kUnsupported, "semi-continuous variables"},
    {"semis", "", kUnsupported, "semi-continuous variables"},
    {"semi", "", kUnsupported, "semi-continuous variables"},
    {"s.c.", "", kUnsupported, "semi-continuous variables"},
    {"sos", "", kUnsupported, "SOS constraints"},
    {"sos1", "", kUnsupported, "SOS constraints"},
    {"sos2", "", kUnsupported, "SOS constraints"},
    {"gencons", "", kUnsupported, "general constraints"},
    {"g.c.", "", kUnsupported, "general constraints"},
    {"scenario", "", kUnsupported, "scenarios"},
    {"pwlobj", "", kUnsupported, "piecewise-linear objectives"},
    {"pwl", "", kUnsupported, "piecewise-linear constraints"},
    {"end", "", kEnd},
});

bool is_objective(LpSection section) { return section == kMinimize || section == kMaximize; }

const LpKeyword* take_section_keyword(LpScanner& scanner) {
  LpScanner after_first = scanner;
  const std::string_view first = after_first.take_name();
  for (const LpKeyword& keyword : kKeywords) {
    if (!is_keyword(first, keyword.first)) continue;
    LpScanner after = after_first;
    if (!keyword.second.empty()) {
      if (keyword.first == "semi") after.take('-');
      if (after.starts_line() || !after.take_keyword(keyword.second)) continue;
    }
    scanner = after;
    return &keyword;
  }
  return nullptr;
}

bool opens_rows(LpScanner scanner) {
  const LpKeyword* keyword = take_section_keyword(scanner);
  return keyword != nullptr && keyword->section == kRows && (!keyword->second.empty() || scanner.starts_line());
}

// Gurobi's "Lazy Constraints 2", whose number is no coefficient of the first row.
void skip_laziness(LpScanner& in) {
  LpScanner after = in;
  if (!in.starts_line() && !after.take_number().empty() && after.starts_line()) in = after;
}

}  // namespace

bool is_section_word(std::string_view word) {
  return std::ranges::any_of(kKeywords, [&](const LpKeyword& keyword) {
    return is_keyword(word, keyword.first) && (keyword.second.empty() || keyword.first == "subject");
  });
}

bool LpSections::opens_next(const LpScanner& in, const NameTable& variables) const {
  LpScanner after = in;
  const LpKeyword* keyword = take_section_keyword(after);
  if (keyword == nullptr) return false;
  if (!keyword->second.empty() || !current_) return true;
  const LpSection section = keyword->section;

  // The objective's first variable?
  if (in_objective() && variables.names().empty() && (!in.starts_line() || opens_rows(after))) return false;
  if (section == kRows && in_objective()) return true;

  // A row's or the objective's label?
  const bool line_goes_on = !after.starts_line();
  if (line_goes_on && after.peek() == ':') {
    after.take(':');
    return current_ != kRows && (!in_objective() || after.starts_line());
  }
  if (is_objective(section) && !has_objective_) return true;

  // The start of a bound, or of a sum? "Bounds" is also followed by a sign, in "-5 <= x".
  if (after.at_comparison() || (line_goes_on && LpScanner(after).take_keyword("free"))) return false;
  const bool is_variable = variables.find(LpScanner(in).take_name()) != kNoName;
  if (after.at_sign()) return section == kBounds && !(is_variable && line_goes_on);

  // An entry in a list of integers?
  if (!is_variable || (current_ != kIntegers && current_ != kBinaries)) return true;
  if (section == kEnd && after.peek() == 0) return true;
  const bool could_open = section == kBounds || section == kIntegers || section == kBinaries;
  if (!could_open || line_goes_on || !in.in_first_column()) return false;
  file_.fail(in.word(), quote(in.word()) + " is both a variable and a keyword; indent the variable, or rename it");
}

const LpKeyword& LpSections::open(LpScanner& in) {
  const std::string_view where = in.word();
  const LpKeyword& keyword = *take_section_keyword(in);
  in.take(':');
  if (keyword.first == "lazy") skip_laziness(in);
  current_ = keyword.section;
  if (in_objective() && std::exchange(has_objective_, true)) refuse_feature(file_, where, "several objectives");
  return keyword;
}

}  // namespace cleave
