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
  explicit LpScanner(const TextFile& file) : file_(&file), at_(file.text().data()) { skip_blanks(); }

  // The next character, or zero at the end.
  char peek() const { return *at_; }
  // The text up to the next white space, for messages.
  std::string_view word() const;
  // Whether no piece precedes the next one on its line.
  bool starts_line() const { return starts_line_; }
  bool in_first_column() const { return at_ == file_->text().data() || at_[-1] == '\n'; }
  bool at_comparison() const { return *at_ == '<' || *at_ == '>' || *at_ == '='; }
  bool at_sign() const { return *at_ == '+' || *at_ == '-'; }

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

  const TextFile* file_;
  const char* at_;
  bool starts_line_ = true;
};

// Whether `word` spells NaN or infinity.
bool is_non_finite_word(std::string_view word);
// Whether `name` reads back as one variable.
bool is_lp_name(const std::string& name);
// Whether `name` reads back as a row's.
bool is_lp_label(const std::string& name);

}  // namespace cleave
