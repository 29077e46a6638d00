// The MPS format: rows, then the matrix column by column, then sides, ranges and bounds.
#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include <fmt/core.h>

#include "io/model_readers.h"
#include "io/mps_line.h"
#include "io/name_table.h"
#include "io/text.h"
#include "model/sparse.h"

namespace cleave {
namespace {

class MpsReader {
 public:
  MpsReader(const TextFile& file, MpsLayout layout) : file_(file), layout_(layout), rest_(file.text()) {}

  Model read() {
    entries_.reserve(count_of('\n', rest_));
    while (header_.section != MpsSection::kEnd) {
      if (rest_.empty()) file_.fail(rest_, "the file ends without ENDATA; is it cut short?");
      file_.step();
      read_line(MpsLine(take_line(rest_), layout_));
    }
    // CPLEX appends quadratic terms after ENDATA.
    for (std::string_view rest = rest_; !rest.empty();) {
      file_.step();
      const MpsLine line(take_line(rest), MpsLayout::kFree);
      const MpsHeader* header = line.header();
      if (header != nullptr && !header->feature.empty()) refuse_feature(file_, line.text(), header->feature);
    }
    finish_rows();
    finish_columns();
    for (const auto& [remark, where] : remarks_) file_.warn(where, remark);
    return std::move(model_);
  }

  std::size_t unread_bytes() const { return rest_.size(); }

 private:
  struct RowData {
    char type = 'n';
    int size = 0;
    int last_column = -1;
    std::optional<double> side;
    std::optional<double> range;
  };
  struct ColumnData {
    bool marked = false;
    bool has_lower = false;
    std::string_view upper;  // the line that set it
  };
  struct Entry {
    int row;
    int column;
    double value;
  };

  // Each remark is made once, and only if this layout turns out to be the right one.
  void remark(std::string_view where, std::string_view text) { remarks_.try_emplace(text, where); }

  void require(bool condition, const MpsLine& line, std::string_view form) const {
    if (!condition) file_.fail(line.text(), fmt::format("expected {}, but found {}", form, quote(trim(line.text()))));
  }

  int find(const NameTable& table, std::string_view name, std::string_view kind) const {
    const int index = table.find(name);
    if (index == kNoName) file_.fail(name, fmt::format("unknown {} {}", kind, quote(name)));
    return index;
  }

  void read_line(MpsLine line) {
    if (line.size() == 0) {
      const bool maximize = line.text().starts_with("*SENSE:Max") || line.text().starts_with("* OBJSENSE MAX");
      if (maximize) sense_comment_ = line.text();
      return;
    }
    if (const MpsHeader* header = line.header()) return open_section(*header, line);
    line.drop_comment(row_names_, column_names_);
    switch (header_.section) {
      case MpsSection::kSense:
        return read_sense(line[0]);
      case MpsSection::kObjectiveName:
        objective_name_ = line[0];
        return;
      case MpsSection::kRows:
        return read_row(line);
      case MpsSection::kColumns:
        return read_column(line);
      case MpsSection::kSides:
        return read_row_values(line, &RowData::side);
      case MpsSection::kRanges:
        return read_row_values(line, &RowData::range);
      case MpsSection::kBounds:
        return read_bound(line);
      case MpsSection::kUnsupported:
        refuse_feature(file_, line.text(), header_.feature);
      default:
        require(false, line, "a section such as ROWS");
    }
  }

  void open_section(const MpsHeader& header, const MpsLine& line) {
    const std::string_view duplicate = row_names_.insert_all(std::exchange(new_row_names_, {}));
    if (!duplicate.empty()) refuse_duplicate(file_, row_names_, duplicate, "row");
    header_ = header;
    set_name_ = {};
    if (line.size() == 1) return;
    if (header.section == MpsSection::kName) model_.name = line[1];
    if (header.section == MpsSection::kSense) read_sense(line[1]);
    if (header.section == MpsSection::kObjectiveName) objective_name_ = line[1];
  }

  void read_sense(std::string_view word) {
    const bool maximize = is_keyword(word.substr(0, 3), "max");
    if (!maximize && !is_keyword(word.substr(0, 3), "min"))
      file_.fail(word, "expected MIN or MAX, but found " + quote(word));
    model_.sense = maximize ? Sense::kMaximize : Sense::kMinimize;
  }

  void read_row(const MpsLine& line) {
    const char type = to_lower(line[0][0]);
    if (type == 'n' && line.size() == 6) refuse_feature(file_, line.text(), "several objectives");
    require(line.size() == 2 && line[0].size() == 1 && (type == 'n' || type == 'l' || type == 'g' || type == 'e'), line,
            "N, L, G or E and a row's name");
    const int index = count(rows_);
    new_row_names_.push_back(line[1]);
    rows_.push_back({type});
    if (type == 'n' && objective_ == kNoName && (objective_name_.empty() || objective_name_ == line[1]))
      objective_ = index;
  }

  void read_marker(const MpsLine& line) {
    const std::string_view kind = line[line.size() - 1];
    if (is_keyword(kind, "'SOSORG'")) refuse_feature(file_, kind, "SOS constraints");
    marked_ = is_keyword(kind, "'INTORG'");
    require(marked_ || is_keyword(kind, "'INTEND'"), line, "the marker 'INTORG' or 'INTEND'");
  }

  void read_column(const MpsLine& line) {
    if (line.size() >= 2 && is_keyword(line[line.size() - 2], "'MARKER'")) return read_marker(line);
    const int first = !columns_.empty() && line.continues_column() ? 0 : 1;
    require(line.size() == first + 2 || line.size() == first + 4, line,
            "a column and one or two pairs of a row and a number");
    if (columns_.empty() || (first == 1 && column_names_.names().back() != line[0])) {
      if (!column_names_.insert(line[0]).second) refuse_duplicate(file_, column_names_, line[0], "column");
      columns_.push_back({marked_});
      model_.variables.push_back({.integer = marked_});
    }
    const int column = count(columns_) - 1;
    for (int k = first; k < line.size(); k += 2) {
      const int index = find(row_names_, line[k], "row");
      const double value = file_.coefficient(line[k + 1]);
      RowData& row = rows_[index];
      if (std::exchange(row.last_column, column) == column) {
        file_.fail(line[k], fmt::format("duplicate entry for column {} in row {}", quote(column_names_.names().back()),
                                        quote(line[k])));
      }
      if (index == objective_) model_.variables[column].cost = value;
      if (row.type == 'n' || value == 0) continue;
      ++row.size;
      entries_.push_back({index, column, value});
    }
  }

  bool is_first_set(std::string_view name) {
    if (set_name_.empty()) set_name_ = name;
    if (name != set_name_) remark(name, "this section holds several named sets of values; only the first is used");
    return name == set_name_;
  }

  void read_row_values(const MpsLine& line, std::optional<double> RowData::*field) {
    require(line.size() >= 2 && line.size() <= 5, line, "a set's name and one or two pairs of a row and a number");
    const int first = line.size() % 2;  // the set's name may be blank
    if (first == 1 && !is_first_set(line[0])) return;
    for (int k = first; k < line.size(); k += 2) {
      const int index = find(row_names_, line[k], "row");
      double value = index == objective_ ? file_.coefficient(line[k + 1]) : file_.number(line[k + 1]);
      if (std::isinf(value)) value = parse_number(line[k + 1]).value_or(value);  // as written, for `empty_row`
      std::optional<double>& stored = rows_[index].*field;
      if (stored && *stored != value) file_.fail(line[k], "duplicate value for row " + quote(line[k]));
      stored = value;
      if (index == objective_ && field == &RowData::side && value != 0) {
        model_.objective_constant = -value;
        remark(line[k], "the objective's right-hand side is subtracted from it; GLPK would add it");
      }
    }
  }

  void read_bound(const MpsLine& line) {
    const auto is = [&](auto... types) { return (is_keyword(line[0], types) || ...); };
    if (is("SC", "SI")) refuse_feature(file_, line.text(), "semi-continuous variables");
    const bool has_value = is("UP", "LO", "FX", "LI", "UI");
    require(has_value || is("FR", "MI", "PL", "BV"), line, "a bound of type UP, LO, FX, FR, MI, PL, BV, LI or UI");
    require(line.size() >= (has_value ? 3 : 2) && line.size() <= 4, line,
            "a type, a set's name, a column and a number");
    // The set's name may be blank, and a type that needs no number may still have one.
    const bool has_set =
        line.size() == 4 ||
        (line.size() == 3 && (!parse_number(line[2]) || (!has_value && column_names_.find(line[2]) != kNoName)));
    if (has_set && !is_first_set(line[1])) return;
    const int index = find(column_names_, line[has_set ? 2 : 1], "column");
    require(!has_value || !has_set || line.size() == 4, line, "a number after the column");
    const double value = has_value ? file_.number(line[line.size() - 1]) : 0;
    Variable& variable = model_.variables[index];
    if (is("BV", "LI", "UI")) variable.integer = true;
    if (is("LO", "LI", "FX", "BV", "FR", "MI")) {
      variable.lower = is("FR", "MI") ? -kInfinity : value;
      columns_[index].has_lower = true;
    }
    if (is("UP", "UI", "FX", "BV", "FR", "PL")) {
      variable.upper = has_value ? value : (is("BV") ? 1 : kInfinity);
      columns_[index].upper = line.text();
    }
    refuse_infinite_bounds(file_, line.text(), variable.lower, variable.upper);
  }

  // A side and a range of 1e20 or more, each infinite on its own, can give a finite other side: 1e20 - 1e20 = 0.
  Row empty_row(const RowData& data, std::string_view name) {
    const double side = data.side.value_or(0);
    const bool downward = data.type == 'l' || (data.type == 'e' && data.range.value_or(0) < 0);
    const double width = std::abs(data.range.value_or(data.type == 'e' ? 0 : kInfinity));
    const double step = downward ? -width : width;
    double other = huge_as_infinite(huge_as_infinite(side) + huge_as_infinite(step));
    if (std::isnan(other) && !data.range) other = step;
    if (std::isnan(other)) {
      other = huge_as_infinite(side + step);
      if (std::isnan(other)) file_.fail(name, "row " + quote(name) + " has an infinite side and an infinite range");
      if (std::isfinite(other)) remark(name, "a side and a range of 1e20 or more give this row a finite other side");
    }
    return downward ? Row{{}, other, huge_as_infinite(side)} : Row{{}, huge_as_infinite(side), other};
  }

  void finish_rows() {
    if (!objective_name_.empty() && objective_ == kNoName) {
      file_.fail(objective_name_, "OBJNAME does not name a later N row: " + quote(objective_name_));
    }
    if (!sense_comment_.empty() && model_.sense == Sense::kMinimize) {
      remark(sense_comment_, "this comment does not count, so the objective is minimised; add the line OBJSENSE MAX");
    }
    std::vector<int> model_row(rows_.size());
    model_.rows.reserve(rows_.size());
    model_.row_names.reserve(rows_.size());
    for (int i = 0; i < count(rows_); ++i) {
      file_.step();
      if (rows_[i].type == 'n') continue;
      model_row[i] = count(model_.rows);
      Row& row = model_.rows.emplace_back(empty_row(rows_[i], row_names_.names()[i]));
      refuse_infinite_bounds(file_, row_names_.names()[i], row.lower, row.upper);
      row.terms.reserve(rows_[i].size);
      model_.row_names.emplace_back(row_names_.names()[i]);
    }
    for (const Entry& entry : entries_) {
      file_.step();
      model_.rows[model_row[entry.row]].terms.push_back({entry.column, entry.value});
    }
  }

  void finish_columns() {
    const std::vector<std::string_view>& names = column_names_.names();
    for (int j = 0; j < count(columns_); ++j) {
      const ColumnData& column = columns_[j];
      Variable& variable = model_.variables[j];
      if (column.marked && column.upper.empty() && column.has_lower) {
        remark(names[j], "a marked integer with only a lower bound has no upper bound; GLPK would take 1");
      } else if (column.marked && column.upper.empty()) {
        variable.upper = 1;
        remark(names[j], "a marked integer without bounds is binary; a PL bound would lift its upper bound");
      } else if (variable.upper < 0 && !column.has_lower) {
        variable.lower = -kInfinity;
        remark(column.upper, "a negative upper bound alone removes the lower bound 0; some solvers keep it");
      }
    }
    model_.variable_names = copy_names(file_, names);
  }

  const TextFile& file_;
  MpsLayout layout_;
  std::string_view rest_;
  MpsHeader header_{"", MpsSection::kName};
  std::string_view set_name_;
  std::string_view objective_name_;
  std::string_view sense_comment_;
  int objective_ = kNoName;
  bool marked_ = false;
  NameTable row_names_;  // with the N rows, as in rows_
  NameTable column_names_;
  std::vector<std::string_view> new_row_names_;  // join the table at their section's end
  std::vector<RowData> rows_;
  std::vector<ColumnData> columns_;
  std::vector<Entry> entries_;
  std::map<std::string_view, std::string_view> remarks_;
  Model model_;
};

}  // namespace

bool looks_like_mps(std::string_view text) {
  while (!text.empty()) {
    const MpsLine line(trim(take_line(text)), MpsLayout::kFree);
    if (line.size() > 0) return line.header() != nullptr && line.header()->section != MpsSection::kBounds;
  }
  return false;
}

// Only names with spaces need the fixed layout, and they make the free one fail. If both fail, the one that came
// further knows the cause.
Model read_mps(const TextFile& file) {
  MpsReader free_reader(file, MpsLayout::kFree);
  try {
    return free_reader.read();
  } catch (const InputError& free_error) {
    MpsReader fixed_reader(file, MpsLayout::kFixed);
    try {
      return fixed_reader.read();
    } catch (const InputError&) {
      if (fixed_reader.unread_bytes() < free_reader.unread_bytes()) throw;
      throw InputError(free_error);
    }
  }
}

}  // namespace cleave
