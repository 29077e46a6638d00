// The solution files of Cbc, CPLEX, GLPK and HiGHS.
#include <algorithm>
#include <array>
#include <utility>

#include <fmt/core.h>

#include "io/lp_helpers.h"
#include "io/solution_readers.h"
#include "io/text.h"
#include "model/sparse.h"

namespace cleave {
namespace {

constexpr std::string_view kCbcObjective = " - objective value ";

bool contains(std::string_view text, std::string_view part) { return text.find(part) != std::string_view::npos; }

// The value of XML's key="value" within `tag`, or an empty view at its start.
std::string_view attribute(std::string_view tag, std::string_view key) {
  for (std::size_t at = tag.find(key, 1); at != std::string_view::npos; at = tag.find(key, at + 1)) {
    if (!is_space(tag[at - 1]) || !tag.substr(at + key.size()).starts_with("=\"")) continue;
    const std::string_view rest = tag.substr(at + key.size() + 2);
    return rest.substr(0, rest.find('"'));
  }
  return tag.substr(0, 0);
}

std::string without_entities(std::string_view text) {
  static constexpr std::array<std::pair<std::string_view, char>, 5> kEntities{
      {{"&amp;", '&'}, {"&lt;", '<'}, {"&gt;", '>'}, {"&quot;", '"'}, {"&apos;", '\''}}};
  std::string plain;
  while (!text.empty()) {
    const auto* entity =
        std::ranges::find_if(kEntities, [&](const auto& known) { return text.starts_with(known.first); });
    plain += entity == kEntities.end() ? text[0] : entity->second;
    text.remove_prefix(entity == kEntities.end() ? 1 : entity->first.size());
  }
  return plain;
}

class ForeignSolutionReader {
 public:
  ForeignSolutionReader(const TextFile& file, const Model& model, SolutionValues& values)
      : file_(file), model_(model), values_(values), rest_(trim(file.text())) {}

  bool read() {
    const std::string_view first = next_line();
    std::string_view words = first;
    const std::string_view key = take_word(words);
    if (contains(first, kCbcObjective)) {
      read_cbc(first);
    } else if (first == "Model status") {
      read_highs();
    } else if (key == "c" && first_word(words) == "Problem:") {
      read_glpk_values();
    } else if (key == "Problem:" && first_word(rest_) == "Rows:") {
      read_glpk_report();
    } else if (key == "<?xml" || key.starts_with("<CPLEXSolution")) {
      read_cplex();
    } else {
      return false;
    }
    return true;
  }

 private:
  std::string_view next_line() {
    file_.step();
    return trim(take_line(rest_));
  }

  // For a file that must go on.
  std::string_view required_line() {
    if (rest_.empty()) file_.fail(rest_, "the file ends early; is it cut short?");
    return next_line();
  }

  std::string_view line_with(std::string_view part) {
    std::string_view line = required_line();
    while (!contains(line, part)) line = required_line();
    return line;
  }

  int whole_number(std::string_view word) const {
    const std::optional<int> number = parse_index(word);
    if (!number) file_.fail(word, "expected a whole number, but found " + quote(word));
    return *number;
  }

  // "INDEX NAME VALUE REDUCED_COST", after "**" if the value breaks a bound. Rows may come first, with their own
  // indices. The stated objective is not compared, since Cbc may negate that of a maximisation.
  void read_cbc(std::string_view status) {
    if (contains(status, "nfeasible") || contains(status, "no integer solution")) values_.fail_as_empty(status);
    std::vector<std::pair<std::string_view, std::string_view>> columns;
    for (int last = -1; !rest_.empty();) {
      std::string_view line = next_line();
      if (line.starts_with("**")) line.remove_prefix(2);
      if (line.empty()) continue;
      const int index = whole_number(take_word(line));
      if (index <= std::exchange(last, index) && index == 0) columns.clear();
      const std::string_view name = take_word(line);
      columns.emplace_back(name, take_word(line));
    }
    for (const auto& [name, value] : columns) values_.set(name, value);
  }

  // "# Columns N", then N lines "NAME VALUE". With a negative N, only the non-zeros follow, each also with its index.
  void read_highs() {
    line_with("# Primal solution values");
    if (const std::string_view status = required_line(); status == "None") values_.fail_as_empty(status);
    std::string_view line = required_line();
    for (; !line.starts_with("# Columns"); line = required_line()) {
      if (take_word(line) == "Objective") values_.state_objective(take_word(line));
    }
    std::string_view number = first_word(line.substr(std::string_view("# Columns").size()));
    if (number.starts_with('-')) number.remove_prefix(1);
    for (int left = whole_number(number); left > 0; --left) {
      line = required_line();
      const std::string_view name = take_word(line);
      values_.set(name, take_word(line));
    }
  }

  void check_glpk_status(std::string_view line) const {
    for (const std::string_view word : {"UNDEFINED", "EMPTY", "INFEASIBLE"}) {
      if (contains(line, word)) values_.fail_as_empty(line);
    }
  }

  // Of glpsol -w: "s KIND ROWS COLUMNS ...", then "j NUMBER VALUE", with a status before the value if KIND is bas.
  void read_glpk_values() {
    check_glpk_status(line_with("Status:"));
    std::string_view line = required_line();
    while (take_word(line) != "s") line = required_line();
    const bool has_status = take_word(line) == "bas";
    take_word(line);
    const std::string_view stated = take_word(line);
    const int columns = whole_number(stated);
    const int variables = count(model_.variables);
    if (columns != variables && columns != variables + count_helpers(model_)) {
      file_.fail(stated, fmt::format("this solution has {} columns, but the model has {}", columns, variables));
    }
    for (int j = 0; j < columns;) {
      line = required_line();
      if (take_word(line) != "j") continue;
      if (whole_number(take_word(line)) != ++j) file_.fail(line, fmt::format("expected the value of column {}", j));
      if (has_status) take_word(line);
      if (j <= variables) values_.set(j - 1, take_word(line));
    }
  }

  // Of glpsol -o: a table "NUMBER NAME [MARK] VALUE ...", in which a long name pushes the rest to the next line.
  void read_glpk_report() {
    check_glpk_status(line_with("Status:"));
    line_with("Column name");
    line_with("---");
    for (std::string_view line = required_line(); !line.empty(); line = required_line()) {
      whole_number(take_word(line));
      const std::string_view name = take_word(line);
      if (line.empty()) line = required_line();
      const std::string_view word = take_word(line);
      const bool is_mark = word == "*" || word == "B" || word.starts_with('N');
      values_.set(name, is_mark ? take_word(line) : word);
    }
  }

  // <variable name="NAME" index="0" value="VALUE"/>, one a line. Of several solutions, the first counts.
  void read_cplex() {
    line_with("<variables>");
    for (std::string_view line = required_line(); !contains(line, "</variables>"); line = required_line()) {
      if (line.empty()) continue;
      const std::string_view name = attribute(line, "name");
      const int index = contains(name, "&") ? values_.index_of(without_entities(name)) : kNoName;
      if (index == kNoName) {
        values_.set(name, attribute(line, "value"));
      } else {
        values_.set(index, attribute(line, "value"));
      }
    }
  }

  const TextFile& file_;
  const Model& model_;
  SolutionValues& values_;
  std::string_view rest_;
};

}  // namespace

bool read_foreign_solution(const TextFile& file, const Model& model, SolutionValues& values) {
  return ForeignSolutionReader(file, model, values).read();
}

}  // namespace cleave
