#include <iterator>
#include <utility>

#include <fmt/format.h>

#include "io/lp_helpers.h"
#include "io/model_writers.h"
#include "model/sparse.h"

namespace cleave {
namespace {

bool is_binary(const Variable& variable) { return variable.integer && variable.lower == 0 && variable.upper == 1; }
std::string range_helper(int row) { return fmt::format("{}{}", kRangeHelper, row + 1); }

class LpWriter {
 public:
  LpWriter(const Model& model, const WrittenNames& names)
      : model_(model), names_(names), has_constant_(needs_constant_helper(model)) {}

  std::string write() {
    if (count_helpers(model_) > 0) put("{}\n", kHelperNotice);
    write_objective();
    put("Subject To\n");
    for (int i = 0; i < count(model_.rows); ++i) write_row(i);
    write_bounds();
    write_integers("Binaries", true);
    write_integers("Generals", false);
    put("End\n");
    return std::move(text_);
  }

 private:
  template <typename... Arguments>
  void put(fmt::format_string<Arguments...> format, Arguments&&... arguments) {
    fmt::format_to(std::back_inserter(text_), format, std::forward<Arguments>(arguments)...);
  }

  void write_label(std::string_view label) {
    line_start_ = text_.size();
    put(" {}:", label);
  }

  // Some readers limit a line's length.
  void write_term(double value, std::string_view name) {
    constexpr std::size_t kWrapColumn = 80;
    if (text_.size() - line_start_ > kWrapColumn) {
      line_start_ = text_.size();
      put("\n  ");
    }
    put(" {:+} {}", value + 0.0, name);
  }

  // Lists every variable, since a reader numbers them by first appearance.
  void write_objective() {
    put("{}\n", model_.sense == Sense::kMinimize ? "Minimize" : "Maximize");
    write_label(names_.objective);
    for (int j = 0; j < count(model_.variables); ++j) write_term(model_.variables[j].cost, names_.variables[j]);
    if (has_constant_) write_term(model_.objective_constant, kConstantHelper);
    put("\n");
  }

  void write_row(int i) {
    const Row& row = model_.rows[i];
    write_label(names_.rows[i]);
    for (const auto& [index, value] : row.terms) write_term(value, names_.variables[index]);
    if (needs_range_helper(row)) {
      write_term(-1, range_helper(i));
      return put(" = 0\n");
    }
    if (row.terms.empty()) write_term(0, names_.variables.empty() ? kConstantHelper : names_.variables[0]);
    if (row.lower == row.upper) return put(" = {}\n", row.lower);
    if (row.lower == -kInfinity) return put(" <= {}\n", row.upper);
    put(" >= {}\n", row.lower);
  }

  void write_bound(std::string_view name, double lower, double upper) {
    put(" {} <= {} <= {}{}\n", lower, name, upper == kInfinity ? "+" : "", upper);
  }

  void write_bounds() {
    put("Bounds\n");
    for (int j = 0; j < count(model_.variables); ++j) {
      const Variable& variable = model_.variables[j];
      const bool implied = is_binary(variable) || (variable.lower == 0 && variable.upper == kInfinity);
      if (!implied) write_bound(names_.variables[j], variable.lower, variable.upper);
    }
    if (has_constant_) write_bound(kConstantHelper, 1, 1);
    for (int i = 0; i < count(model_.rows); ++i) {
      const Row& row = model_.rows[i];
      if (needs_range_helper(row)) write_bound(range_helper(i), row.lower, row.upper);
    }
  }

  void write_integers(std::string_view keyword, bool binary) {
    bool opened = false;
    for (int j = 0; j < count(model_.variables); ++j) {
      if (!model_.variables[j].integer || is_binary(model_.variables[j]) != binary) continue;
      if (!std::exchange(opened, true)) put("{}\n", keyword);
      put(" {}\n", names_.variables[j]);
    }
  }

  const Model& model_;
  const WrittenNames& names_;
  bool has_constant_;
  std::string text_;
  std::size_t line_start_ = 0;
};

}  // namespace

std::string lp_text(const Model& model, const WrittenNames& names) { return LpWriter(model, names).write(); }

}  // namespace cleave
