#include "io/lp_sections.h"

#include <array>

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
    {"semis", "", kUnsupported, "semi-continuous variables"},
    {"semi", "", kUnsupported, "semi-continuous variables"},
    {"s.c.", "", kUnsupported, "semi-continuous variables"},
    {"sos", "", kUnsupported, "SOS constraints"},
    {"sos1", "", kUnsupported, "SOS constraints"},
    {"sos2", "", kUnsupported, "SOS constraints"},
    {"gencons", "", kUnsupported, "general constraints"},
    {"pwlobj", "", kUnsupported, "piecewise-linear objectives"},
    {"pwl", "", kUnsupported, "piecewise-linear constraints"},
    {"end", "", kEnd},
});

}  // namespace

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

}  // namespace cleave
