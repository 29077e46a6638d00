// The readers behind `read_model`.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "cleave/model.h"
#include "io/name_table.h"
#include "io/text_file.h"

namespace cleave {

Model read_lp(const TextFile& file);

// Whether the first line that is no comment opens an MPS section.
bool looks_like_mps(std::string_view text);
Model read_mps(const TextFile& file);

inline std::vector<std::string> copy_names(const TextFile& file, const std::vector<std::string_view>& names) {
  std::vector<std::string> copies;
  copies.reserve(names.size());
  for (const std::string_view name : names) {
    file.step();
    copies.emplace_back(name);
  }
  return copies;
}

// Fails at `where` if no finite value can satisfy one of these bounds.
inline void refuse_infinite_bounds(const TextFile& file, std::string_view where, double lower, double upper) {
  if (lower == kInfinity) file.fail(where, "a lower bound of +infinity (1e20 or more) cannot be met");
  if (upper == -kInfinity) file.fail(where, "an upper bound of -infinity (-1e20 or less) cannot be met");
}

[[noreturn]] inline void refuse_feature(const TextFile& file, std::string_view where, std::string_view feature) {
  file.fail(where, std::string(feature) + " are unsupported: Cleave solves mixed-integer linear programs");
}

// `name` is the second use of one of the table's names.
[[noreturn]] inline void refuse_duplicate(const TextFile& file, const NameTable& table, std::string_view name,
                                          const std::string& kind) {
  const int line = file.line_of(table.names()[table.find(name)]);
  file.fail(name, "duplicate " + kind + " name " + quote(name) + ", first used on line " + std::to_string(line));
}

}  // namespace cleave
