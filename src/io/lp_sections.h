// The keywords that open the sections of an LP file.
#pragma once

#include <string_view>

#include "io/lp_scanner.h"

namespace cleave {

enum class LpSection { kMinimize, kMaximize, kRows, kBounds, kIntegers, kBinaries, kUnsupported, kEnd };

struct LpKeyword {
  std::string_view first;
  std::string_view second;  // empty in a keyword of one word
  LpSection section = LpSection::kEnd;
  std::string_view feature;  // what an unsupported section holds
};

// Takes the keyword that comes next, if one does. Whether a name was meant instead is for the caller to judge.
const LpKeyword* take_section_keyword(LpScanner& scanner);

}  // namespace cleave
