// Splits LP text into its pieces. What a word means depends on its place, so the reader asks for what it expects next.
#pragma once

#include <optional>
#include <string_view>

#include "io/text_file.h"

namespace cleave {

enum class Comparison { kAtMost, kEqual, kAtLeast };

// Always rests at the start of a piece, after white space and comments. A copy is a way to look ahead. Each `take_`
// function moves on only if it finds its piece.
class LpScanner {
 public:
  explicit LpScanner(const TextFile& file);

  // The next character, or zero at the end.
  char peek() const { return *at_; }
  // The text up to the next white space, for messages.
  std::string_view word() const;
  // Whether no piece precedes the next one on its line.
  bool starts_line() const { return starts_line_; }
  bool in_first_column() const { return at_ == file_->text().data() || at_[-1] == '\n'; }
  bool at_comparison() const { return *at_ == '<' || *at_ == '>' || *at_ == '='; }
  bool at_sign() const { return *at_ == '+' || *at_ == '-'; }
  // The first comment so far that a single slash opens after other text, where it might be a division. Else null.
  const char* doubtful_comment() const { return doubtful_comment_; }
  // Whether Gurobi wrote the file. Only white space then ends a name, so that NY-LA and 1st are names.
  bool by_gurobi() const { return by_gurobi_; }

  bool take(char c);
  // A name that is `keyword` in any letter case.
  bool take_keyword(std::string_view keyword);
  std::string_view take_name();
  // "NAME:", of which the name may hold more kinds of characters than a variable's.
  std::string_view take_label();
  // Any number of signs, as +1 or -1.
  double take_signs();
  // The text of a number without a sign.
  std::string_view take_number();
  // A number or an infinity, with its signs.
  std::optional<double> take_value();
  std::optional<Comparison> take_comparison();

 private:
  // Moves to the first piece from `end` on, and returns the text between the old place and `end`.
  std::string_view advance_to(const char* end);
  void skip_blanks();
  bool slash_opens_comment(const char* slash);
  const char* end_of_name() const;

  const TextFile* file_;
  const char* at_;
  const char* doubtful_comment_ = nullptr;
  bool starts_line_ = true;
  bool by_gurobi_;
};

// Whether `word` spells NaN or infinity.
bool is_non_finite_word(std::string_view word);
// Whether `name`, a view into a file, is one variable also in a file that Gurobi did not write.
bool is_lp_name(std::string_view name);

}  // namespace cleave
