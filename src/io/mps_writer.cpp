#include <cmath>
#include <iterator>

#include <fmt/format.h>

#include "cleave/error.h"
#include "io/model_writers.h"
#include "io/text.h"
#include "io/text_file.h"
#include "model/mip.h"
#include "model/sparse.h"

namespace cleave {
namespace {

// What all readers take for infinity.
constexpr double kWrittenInfinity = 1e30;

struct MpsRow {
  std::string_view type;
  double side = 0;
  double range = 0;  // 0 for none
};

// A free row is not written as N, which readers drop.
MpsRow to_mps_row(const Row& row, std::string_view name) {
  if (row.lower > row.upper) throw InputError("MPS cannot hold row " + quote(name) + ", whose sides cross; write LP");
  if (row.lower == row.upper) return {"E", row.lower};
  if (row.lower == -kInfinity) return {"L", std::min(row.upper, kWrittenInfinity)};
  if (row.upper == kInfinity) return {"G", row.lower};
  // The reader adds the range to one side to get the other. From the smaller side, that mostly rounds back exactly.
  const double range = row.upper - row.lower;
  if (range >= kHugeNumber)
    throw InputError("MPS cannot hold row " + quote(name) + ", whose range is 1e20 or more; write LP");
  return std::abs(row.lower) <= std::abs(row.upper) ? MpsRow{"G", row.lower, range} : MpsRow{"L", row.upper, range};
}

class MpsWriter {
 public:
  MpsWriter(const Model& model, const WrittenNames& names) : model_(model), names_(names) {
    for (int i = 0; i < count(model.rows); ++i) rows_.push_back(to_mps_row(model.rows[i], names.rows[i]));
  }

  std::string write() {
    text_ = fmt::format("NAME          {}\n", first_word(model_.name));
    if (model_.sense == Sense::kMaximize) text_ += "OBJSENSE\n    MAX\n";
    text_ += fmt::format("ROWS\n N  {}\n", names_.objective);
    for (int i = 0; i < count(rows_); ++i) text_ += fmt::format(" {}  {}\n", rows_[i].type, names_.rows[i]);
    write_columns();
    text_ += "RHS\n";
    if (model_.objective_constant != 0) write_line("", "RHS", names_.objective, -model_.objective_constant);
    write_row_values("RHS", &MpsRow::side);
    text_ += "RANGES\n";
    write_row_values("RNG", &MpsRow::range);
    text_ += "BOUNDS\n";
    for (int j = 0; j < count(model_.variables); ++j) write_bounds(model_.variables[j], names_.variables[j]);
    text_ += "ENDATA\n";
    return std::move(text_);
  }

 private:
  // Free MPS, in the fixed layout's columns as far as names and numbers fit.
  void write_line(std::string_view type, std::string_view first, std::string_view second, double value) {
    fmt::format_to(std::back_inserter(text_), " {:2} {:8}  {:8}  {}\n", type, first, second, value);
  }

  void write_marker(bool integer) {
    text_ += fmt::format("    MARKER    'MARKER'                 '{}'\n", integer ? "INTORG" : "INTEND");
  }

  void write_columns() {
    text_ += "COLUMNS\n";
    const std::vector<SparseVector> columns = transpose(model_.rows, count(model_.variables));
    bool marked = false;
    for (int j = 0; j < count(columns); ++j) {
      const Variable& variable = model_.variables[j];
      if (variable.integer != marked) write_marker(variable.integer);
      marked = variable.integer;
      if (variable.cost != 0 || columns[j].empty())
        write_line("", names_.variables[j], names_.objective, variable.cost);
      for (const auto& [row, value] : columns[j]) write_line("", names_.variables[j], names_.rows[row], value);
    }
    if (marked) write_marker(false);
  }

  void write_row_values(std::string_view set, double MpsRow::*field) {
    for (int i = 0; i < count(rows_); ++i) {
      if (rows_[i].*field != 0) write_line("", set, names_.rows[i], rows_[i].*field);
    }
  }

  // States every bound on whose default the solvers disagree.
  void write_bounds(const Variable& variable, std::string_view name) {
    const auto write_open = [&](std::string_view type) { text_ += fmt::format(" {} BND       {}\n", type, name); };
    if (variable.lower == variable.upper) return write_line("FX", "BND", name, variable.lower);
    if (variable.lower == -kInfinity && variable.upper == kInfinity) return write_open("FR");
    if (variable.lower == -kInfinity) {
      write_open("MI");
    } else if (variable.lower != 0 || variable.upper < 0) {
      write_line("LO", "BND", name, variable.lower);
    }
    if (variable.upper < kInfinity) {
      write_line("UP", "BND", name, variable.upper);
    } else if (variable.integer) {
      write_open("PL");
    }
  }

  const Model& model_;
  const WrittenNames& names_;
  std::vector<MpsRow> rows_;
  std::string text_;
};

}  // namespace

std::string mps_text(const Model& model, const WrittenNames& names) { return MpsWriter(model, names).write(); }

}  // namespace cleave
