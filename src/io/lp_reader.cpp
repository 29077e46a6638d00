// The LP format: an objective, rows, bounds and lists of integer variables, as algebra.
#include <algorithm>
#include <cmath>
#include <utility>

#include <fmt/core.h>

#include "io/lp_helpers.h"
#include "io/lp_scanner.h"
#include "io/lp_sections.h"
#include "io/model_readers.h"
#include "io/name_table.h"
#include "io/text.h"
#include "model/sparse.h"

namespace cleave {
namespace {

Comparison mirrored(Comparison comparison) {
  if (comparison == Comparison::kEqual) return comparison;
  return comparison == Comparison::kAtMost ? Comparison::kAtLeast : Comparison::kAtMost;
}

class LpReader {
 public:
  explicit LpReader(const TextFile& file) : file_(file), in_(file), sections_(file) {}

  Model read() {
    if (!at_section()) expected("an LP file's 'Minimize' or 'Maximize', or an MPS file's 'NAME' or 'ROWS'");
    const std::size_t likely_rows = count_of(':', file_.text());
    model_.rows.reserve(likely_rows);
    labels_.reserve(likely_rows);
    while (sections_.current() != LpSection::kEnd) read_section();
    if (!sections_.has_objective()) file_.fail(file_.text(), "there is no 'Minimize' or 'Maximize' section");
    if (in_.peek() != 0) file_.warn(in_.word(), "the text after 'End' is ignored");
    warn_of_doubtful_pieces();
    finish_variables();
    name_rows();
    if (file_.text().starts_with(kHelperNotice)) fold_helpers(model_);
    return std::move(model_);
  }

 private:
  // "COMPARISON value", as it applies to a row's terms or to a variable.
  struct Limit {
    Comparison comparison;
    double value;
  };

  [[noreturn]] void expected(std::string_view what) const {
    const char next = in_.peek();
    if (next == '[' || next == '^' || next == '*') refuse_feature(file_, in_.word(), "quadratic terms");
    if (next == '/') file_.fail(in_.word(), "the LP format has no division; write a coefficient such as 0.5 x");
    if (next == 0) file_.fail(in_.word(), fmt::format("expected {}, but the file ends; is it cut short?", what));
    file_.fail(in_.word(), fmt::format("expected {}, but found {}", what, quote(in_.word())));
  }

  bool at_section() const { return sections_.opens_next(in_, variables_); }
  bool at_label() const { return !LpScanner(in_).take_label().empty(); }

  bool section_continues() const {
    file_.step();
    if (in_.peek() == 0) expected("'End'");
    return !at_section();
  }

  void read_section() {
    const std::string_view where = in_.word();
    const LpKeyword& keyword = sections_.open(in_);
    if (sections_.in_objective()) return read_objective();
    if (sections_.current() == LpSection::kEnd) return;
    if (keyword.section == LpSection::kRows) return read_rows();
    while (section_continues()) {
      if (keyword.section == LpSection::kUnsupported) refuse_feature(file_, where, keyword.feature);
      if (sections_.current() == LpSection::kBounds) {
        read_bound();
      } else {
        read_integer();
      }
    }
  }

  void read_objective() {
    if (is_keyword(in_.word(), "multi-objectives")) refuse_feature(file_, in_.word(), "several objectives");
    model_.sense = sections_.current() == LpSection::kMaximize ? Sense::kMaximize : Sense::kMinimize;
    if (!at_section()) in_.take_label();
    if (!section_continues()) return;
    model_.objective_constant = read_expression();
    for (const auto& [index, value] : terms_) model_.variables[index].cost = value;
    if (section_continues()) expected("'+', '-' or 'Subject To'");
  }

  int variable_named(std::string_view name) {
    const auto [index, is_new] = variables_.insert(name);
    if (is_new) {
      if (is_non_finite_word(name)) file_.fail(name, quote(name) + " is not a finite number, and cannot be a name");
      model_.variables.emplace_back();
    }
    return index;
  }

  // Whether a sign follows `name` with no space on either side.
  static bool touches_sign(std::string_view name) {
    const char* after = name.data() + name.size();
    return (after[0] == '+' || after[0] == '-') && !is_space(after[1]);
  }

  void note_unspaced_sign(std::string_view name) {
    if (in_.peek() == '+') has_unspaced_plus_ = true;
    if (in_.peek() == '-' && hyphenated_.empty()) hyphenated_ = {name.data(), name.size() + in_.word().size()};
  }

  // In a list or a bound, where no sum can stand.
  std::string_view take_variable() {
    const std::string_view name = in_.take_name();
    if (name.empty()) expected("a variable");
    if (touches_sign(name)) {
      file_.fail(name, quote({name.data(), name.size() + in_.word().size()}) +
                           " cannot be a name, since it holds a sign; rename it, or use MPS");
    }
    return name;
  }

  void warn_of_doubtful_pieces() const {
    if (const char* slash = in_.doubtful_comment())
      file_.warn({slash, 1}, "'/' starts a comment here; it does not divide");
    // An author who also writes x+y means a minus.
    if (!hyphenated_.empty() && !has_unspaced_plus_) {
      file_.warn(hyphenated_, "the '-' in " + quote(hyphenated_) +
                                  " is read as a minus; if it is part of a name, rename the variable, or use MPS");
    }
    if (!in_.by_gurobi()) return;
    const auto odd = std::ranges::find_if_not(variables_.names(), is_lp_name);
    if (odd == variables_.names().end()) return;
    file_.warn(*odd, quote(*odd) + " is read as one name, since Gurobi wrote this file; other solvers would split it");
  }

  // Reads a sum into `terms_`, and returns its constant.
  double read_expression() {
    terms_.clear();
    double constant = 0;
    do {
      file_.step();
      double value = in_.take_signs();
      const std::string_view number = in_.take_number();
      if (!number.empty()) value *= file_.coefficient(number);
      const bool may_be_constant = !number.empty() && !in_.take('*');
      const bool ends_here = may_be_constant && in_.starts_line() && (at_label() || at_section());
      if (const std::string_view name = ends_here ? std::string_view() : in_.take_name(); !name.empty()) {
        terms_.push_back({variable_named(name), value});
        if (touches_sign(name)) note_unspaced_sign(name);
      } else if (may_be_constant) {
        constant += value;
      } else {
        expected("a variable");
      }
    } while (in_.at_sign());
    normalize(terms_);
    return constant;
  }

  // "value COMPARISON" before a row's terms or a variable.
  std::optional<Limit> take_left_limit() {
    LpScanner after = in_;
    const std::optional<double> value = after.take_value();
    const std::optional<Comparison> comparison = after.take_comparison();
    if (!value || !comparison) return std::nullopt;
    in_ = after;
    return Limit{mirrored(*comparison), *value};
  }

  std::optional<Limit> take_right_limit() {
    const std::optional<Comparison> comparison = in_.take_comparison();
    if (!comparison) return std::nullopt;
    const std::optional<double> value = in_.take_value();
    if (!value) expected("a number (variables belong on the left)");
    return Limit{*comparison, *value};
  }

  void apply(const std::optional<Limit>& left, const std::optional<Limit>& right, std::string_view where, double& lower,
             double& upper) const {
    if (!left && !right) expected("'+', '-', '<=', '>=' or '='");
    if (left && right && (left->comparison == Comparison::kEqual || left->comparison != mirrored(right->comparison))) {
      file_.fail(where, "a range needs '<=' twice or '>=' twice");
    }
    for (const std::optional<Limit>& limit : {left, right}) {
      if (limit && limit->comparison != Comparison::kAtMost) lower = limit->value;
      if (limit && limit->comparison != Comparison::kAtLeast) upper = limit->value;
    }
    refuse_infinite_bounds(file_, where, lower, upper);
  }

  void read_rows() {
    for (std::string_view label = in_.take_label(); !label.empty() || section_continues(); label = in_.take_label()) {
      read_row(label);
    }
  }

  void read_row(std::string_view label) {
    file_.step();
    const std::optional<Limit> left = take_left_limit();
    terms_.clear();
    const double constant = in_.at_comparison() ? 0 : read_expression();
    if (in_.peek() == ':' && in_.word().starts_with("::")) refuse_feature(file_, label, "SOS constraints");
    Row row{terms_};
    apply(left, take_right_limit(), label, row.lower, row.upper);
    row.lower -= constant;
    row.upper -= constant;
    model_.rows.push_back(std::move(row));
    labels_.push_back(label);
    // Otherwise the y of "x <= 2 y" would silently open the next row.
    if (in_.starts_line() || in_.peek() == 0 || at_label() || at_section()) return;
    if (in_.word().starts_with("->") || in_.word().starts_with("<-"))
      refuse_feature(file_, label, "indicator constraints");
    expected("the row to end after one number on its right-hand side");
  }

  void read_bound() {
    const std::optional<Limit> left = take_left_limit();
    const std::string_view name = take_variable();
    Variable& variable = model_.variables[variable_named(name)];
    if (!left && in_.take_keyword("free")) {
      variable.lower = -kInfinity;
      variable.upper = kInfinity;
      return;
    }
    if (!left && !in_.at_comparison()) file_.fail(name, "expected a bound or 'free' after " + quote(name));
    apply(left, take_right_limit(), name, variable.lower, variable.upper);
    if (variable.upper < 0 && variable.lower == 0) negative_uppers_.push_back(name);
  }

  void read_integer() {
    const std::string_view name = take_variable();
    if (variables_.find(name) == kNoName && !std::exchange(warned_of_unused_, true)) {
      file_.warn(name, quote(name) + " is declared integer, but no row or bound before it has that variable");
    }
    const int index = variable_named(name);
    model_.variables[index].integer = true;
    if (sections_.current() == LpSection::kBinaries) binaries_.push_back(index);
  }

  // Sections come in any order, so these need the final bounds.
  void finish_variables() {
    for (const std::string_view name : negative_uppers_) {
      const Variable& variable = model_.variables[variables_.find(name)];
      if (variable.lower != 0 || variable.upper >= 0) continue;
      file_.warn(name, quote(name) + " has a negative upper bound and the lower bound 0, so the model is infeasible");
      break;
    }
    for (const int index : binaries_) {
      Variable& variable = model_.variables[index];
      variable.lower = std::max(variable.lower, 0.0);
      variable.upper = std::min(variable.upper, 1.0);
    }
    model_.variable_names = copy_names(file_, variables_.names());
  }

  void name_rows() {
    NameTable used;
    if (const std::string_view name = used.insert_all(labels_); !name.empty())
      refuse_duplicate(file_, used, name, "row");
    model_.row_names = copy_names(file_, labels_);
    for (int i = 0; i < count(labels_); ++i) {
      if (!labels_[i].empty()) continue;
      file_.step();
      std::string& name = model_.row_names[i] = fmt::format("c{}", i + 1);
      while (used.find(name) != kNoName) name += '_';
    }
  }

  const TextFile& file_;
  LpScanner in_;
  LpSections sections_;
  bool warned_of_unused_ = false;
  bool has_unspaced_plus_ = false;
  std::string_view hyphenated_;  // the first word such as a-b
  Model model_;
  NameTable variables_;
  SparseVector terms_;
  std::vector<std::string_view> labels_;  // for each row; empty where it has none
  std::vector<std::string_view> negative_uppers_;
  std::vector<int> binaries_;
};

}  // namespace

Model read_lp(const TextFile& file) { return LpReader(file).read(); }

}  // namespace cleave
