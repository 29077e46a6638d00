#include "io/mps_line.h"

#include <utility>

#include "io/text.h"
#include "model/sparse.h"

namespace cleave {
namespace {

constexpr auto kHeaders = [] {
  using enum MpsSection;
  return std::to_array<MpsHeader>({
      {"NAME", kName},
      {"OBJSENSE", kSense},
      {"OBJSENS", kSense},
      {"OBJSEN", kSense},
      {"OBJNAME", kObjectiveName},
      {"ROWS", kRows},
      {"LAZYCONS", kRows},
      {"USERCUTS", kRows},
      {"COLUMNS", kColumns},
      {"RHS", kSides},
      {"RANGES", kRanges},
      {"BOUNDS", kBounds},
      {"SOS", kUnsupported, "SOS constraints"},
      {"SETS", kUnsupported, "SOS constraints"},
      {"REFROW", kUnsupported, "SOS constraints"},
      {"QUADOBJ", kUnsupported, "quadratic terms"},
      {"QMATRIX", kUnsupported, "quadratic terms"},
      {"QSECTION", kUnsupported, "quadratic terms"},
      {"QCMATRIX", kUnsupported, "quadratic terms"},
      {"CSECTION", kUnsupported, "conic constraints"},
      {"INDICATORS", kUnsupported, "indicator constraints"},
      {"GENCONS", kUnsupported, "general constraints"},
      {"PWLOBJ", kUnsupported, "piecewise-linear objectives"},
      {"SCENARIOS", kUnsupported, "scenarios"},
      {"ENDATA", kEnd},
  });
}();

std::string_view take_characters(std::string_view& text, int characters) {
  std::size_t end = 0;
  for (; characters > 0 && end < text.size(); --characters) {
    ++end;
    while (end < text.size() && is_utf8_continuation(text[end])) ++end;
  }
  const std::string_view taken = text.substr(0, end);
  text.remove_prefix(end);
  return taken;
}

}  // namespace

MpsLine::MpsLine(std::string_view text, MpsLayout layout) : text_(text) {
  if (text.starts_with('*')) return;
  if (layout == MpsLayout::kFree || !split_at_columns()) split_at_spaces();
}

void MpsLine::split_at_spaces() {
  std::string_view rest = text_;
  for (size_ = 0; size_ < count(fields_); ++size_) {
    fields_[size_] = take_word(rest);
    if (fields_[size_].empty() || fields_[size_] == "$") break;  // "$" starts a comment
  }
}

// Fails if text stands between the fields.
bool MpsLine::split_at_columns() {
  static constexpr std::array<std::pair<int, int>, 6> kGapsAndWidths{
      {{1, 2}, {1, 8}, {2, 8}, {2, 12}, {3, 8}, {2, 12}}};
  std::string_view rest = text_;
  for (const auto& [gap, width] : kGapsAndWidths) {
    if (!trim(take_characters(rest, gap)).empty()) return false;
    if (size_ >= 2 && width == 8 && rest.starts_with('$')) return true;
    if (const std::string_view field = trim(take_characters(rest, width)); !field.empty()) fields_[size_++] = field;
  }
  return rest.empty() || is_space(rest[0]);
}

void MpsLine::drop_comment(const NameTable& rows, const NameTable& columns) {
  for (int k = 2; k < size_; ++k) {
    if (fields_[k][0] == '$' && rows.find(fields_[k]) == kNoName && columns.find(fields_[k]) == kNoName) size_ = k;
  }
}

bool MpsLine::continues_column() const {
  constexpr std::size_t kEndOfName = 12;
  return size_ % 2 == 0 && text_.find_first_not_of(' ') >= kEndOfName;
}

const MpsHeader* MpsLine::header() const {
  using enum MpsSection;
  if (size_ == 0 || (size_ > 1 && is_space(text_[0]))) return nullptr;
  for (const MpsHeader& header : kHeaders) {
    if (!is_keyword(fields_[0], header.keyword)) continue;
    // In a file without indentation, "RHS" and "BOUNDS" also name the sets of values.
    const bool names_a_set = header.section == kSides || header.section == kRanges || header.section == kBounds;
    return names_a_set && size_ > 2 ? nullptr : &header;
  }
  return nullptr;
}

}  // namespace cleave
