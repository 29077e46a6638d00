// The keywords that open the sections of an LP file.
#pragma once

#include <optional>
#include <string_view>

#include "io/lp_scanner.h"
#include "io/name_table.h"

namespace cleave {

enum class LpSection { kMinimize, kMaximize, kRows, kBounds, kIntegers, kBinaries, kUnsupported, kEnd };

struct LpKeyword {
  std::string_view first;
  std::string_view second;  // empty in a keyword of one word
  LpSection section = LpSection::kEnd;
  std::string_view feature;  // what an unsupported section holds
};

// Whether some reader takes `word` alone for the start of a section.
bool is_section_word(std::string_view word);

// Follows a file through its sections. Words such as "bin", "max" and "end" also serve as names, so it judges by what
// surrounds them and by the sections so far.
class LpSections {
 public:
  explicit LpSections(const TextFile& file) : file_(file) {}

  // Whether a keyword comes next, where a row, a bound or a name could as well.
  bool opens_next(const LpScanner& in, const NameTable& variables) const;
  // Takes that keyword.
  const LpKeyword& open(LpScanner& in);

  std::optional<LpSection> current() const { return current_; }
  bool in_objective() const { return current_ == LpSection::kMinimize || current_ == LpSection::kMaximize; }
  bool has_objective() const { return has_objective_; }

 private:
  const TextFile& file_;
  std::optional<LpSection> current_;
  bool has_objective_ = false;
};

}  // namespace cleave
