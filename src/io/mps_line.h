// One line of an MPS file, split into its fields.
#pragma once

#include <array>
#include <string_view>

#include "io/name_table.h"

namespace cleave {

enum class MpsSection { kName, kSense, kObjectiveName, kRows, kColumns, kSides, kRanges, kBounds, kUnsupported, kEnd };

struct MpsHeader {
  std::string_view keyword;
  MpsSection section = MpsSection::kEnd;
  std::string_view feature;  // what an unsupported section holds
};

enum class MpsLayout {
  kFree,   // white space separates the fields
  kFixed,  // the fields have fixed columns, so names may hold spaces
};

// The fields that are not blank.
class MpsLine {
 public:
  MpsLine(std::string_view text, MpsLayout layout);

  std::string_view text() const { return text_; }
  // At most one more than a valid line has.
  int size() const { return size_; }
  std::string_view operator[](int k) const { return fields_[k]; }
  // From the third field on, a word that begins with $ opens a comment, unless it is one of these names.
  void drop_comment(const NameTable& rows, const NameTable& columns);
  // Whether the place of the column's name is blank, which in fixed MPS repeats the last one.
  bool continues_column() const;
  // The section that this line opens, or null.
  const MpsHeader* header() const;

 private:
  void split_at_spaces();
  bool split_at_columns();

  std::string_view text_;
  std::array<std::string_view, 6> fields_;
  int size_ = 0;
};

}  // namespace cleave
