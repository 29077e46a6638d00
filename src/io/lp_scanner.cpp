#include "io/lp_scanner.h"

#include <array>
#include <cstdint>

#include "io/text.h"

namespace cleave {
namespace {

constexpr std::string_view kGurobiNotice = "\\ LP format - for model browsing";

enum class CharKind : std::uint8_t { kPlain, kBracket, kArithmetic, kComparison, kSeparator };

constexpr std::array<CharKind, 256> kCharKinds = [] {
  std::array<CharKind, 256> kinds{};
  for (int c = 0; c <= ' '; ++c) kinds[c] = CharKind::kSeparator;
  for (const unsigned char c : std::string_view(":\\")) kinds[c] = CharKind::kSeparator;
  for (const unsigned char c : std::string_view("<>=")) kinds[c] = CharKind::kComparison;
  for (const unsigned char c : std::string_view("+-*^")) kinds[c] = CharKind::kArithmetic;
  for (const unsigned char c : std::string_view("([")) kinds[c] = CharKind::kBracket;
  return kinds;
}();

CharKind kind_of(char c) { return kCharKinds[static_cast<unsigned char>(c)]; }

// Past the bracket that closes the one at `open`, so that x[1,-2] is one name. If none does, just past `open`.
const char* skip_brackets(const char* open) {
  constexpr int kLongestIndex = 1000;
  const char close = *open == '(' ? ')' : ']';
  int depth = 0;
  for (const char* at = open; !is_space(*at) && at - open < kLongestIndex; ++at) {
    if (*at == *open) ++depth;
    if (*at == close && --depth == 0) return at + 1;
  }
  return open + 1;
}

// The end of the run of characters up to the kind `widest`.
inline const char* skip_word(const char* at, CharKind widest) {
  while (true) {
    while (kind_of(*at) == CharKind::kPlain) ++at;
    if (kind_of(*at) > widest) return at;
    at = kind_of(*at) == CharKind::kBracket ? skip_brackets(at) : at + 1;
  }
}

const char* skip_name(const char* at) {
  const bool other_piece = is_digit(*at) || (*at == '.' && is_digit(at[1])) || *at == '[' || *at == ',';
  return other_piece ? at : skip_word(at, CharKind::kBracket);
}

bool has_gurobis_notice(std::string_view text) {
  for (std::string_view line = trim(take_line(text)); line.starts_with('\\') || (line.empty() && !text.empty());
       line = trim(take_line(text))) {
    if (line.starts_with(kGurobiNotice)) return true;
  }
  return false;
}

}  // namespace

LpScanner::LpScanner(const TextFile& file)
    : file_(&file), at_(file.text().data()), by_gurobi_(has_gurobis_notice(file.text())) {
  skip_blanks();
}

inline std::string_view LpScanner::advance_to(const char* end) {
  const std::string_view piece(at_, end - at_);
  if (piece.empty()) return piece;
  starts_line_ = false;
  at_ = end + (*end == ' ' ? 1 : 0);
  if (is_space(*at_) || *at_ == '\\' || *at_ == '/') skip_blanks();
  return piece;
}

void LpScanner::skip_blanks() {
  const char* at = at_;
  for (;; ++at) {
    if (*at == '\\' || (*at == '/' && slash_opens_comment(at))) {
      while (*at != '\n' && *at != 0) ++at;
    }
    if (!is_space(*at) || *at == 0) break;
    if (*at == '\n') starts_line_ = true;
  }
  at_ = at;
}

// Cbc takes any word that begins with a slash for a comment. But other solvers allow names such as /a, and the author
// of "x / 2" meant a division, which must be refused.
bool LpScanner::slash_opens_comment(const char* slash) {
  const bool before_all_pieces = at_ == file_->text().data();
  if (before_all_pieces || slash[1] == '/') return true;
  if (!is_space(slash[1])) return false;
  if (starts_line_) return true;
  const char* next = slash + 1;
  while (*next == ' ' || *next == '\t') ++next;
  if (is_digit(*next) || *next == '.' || *next == '(' || *next == '-') return false;
  if (doubtful_comment_ == nullptr) doubtful_comment_ = slash;
  return true;
}

inline const char* LpScanner::end_of_name() const {
  if (!by_gurobi_ || kind_of(*at_) > CharKind::kBracket || *at_ == '[') return skip_name(at_);
  const char* end = skip_word(at_, CharKind::kComparison);
  return is_digit(*at_) && parse_number({at_, end}) ? at_ : end;
}

std::string_view LpScanner::word() const {
  const char* end = at_;
  while (!is_space(*end)) ++end;
  return {at_, end};
}

bool LpScanner::take(char c) {
  if (*at_ != c) return false;
  advance_to(at_ + 1);
  return true;
}

bool LpScanner::take_keyword(std::string_view keyword) {
  if (to_lower(*at_) != keyword[0]) return false;
  const char* end = end_of_name();
  if (!is_keyword({at_, end}, keyword)) return false;
  advance_to(end);
  return true;
}

std::string_view LpScanner::take_name() { return advance_to(end_of_name()); }

std::string_view LpScanner::take_label() {
  const char* end = skip_word(at_, by_gurobi_ ? CharKind::kComparison : CharKind::kArithmetic);
  const char* colon = end;
  while (*colon == ' ' || *colon == '\t') ++colon;
  if (end == at_ || *colon != ':') return {at_, at_};  // empty, but it still says where
  const std::string_view label(at_, end - at_);
  advance_to(colon + 1);
  return label;
}

double LpScanner::take_signs() {
  double sign = 1;
  while (at_sign()) {
    if (by_gurobi_ && !is_space(at_[1]) && !parse_number(word())) {
      file_->fail(word(),
                  quote(word()) + " may be a name or a sign and a name; put a space after the sign, or use MPS");
    }
    if (*at_ == '-') sign = -sign;
    advance_to(at_ + 1);
  }
  return sign;
}

std::string_view LpScanner::take_number() {
  const char* end = at_;
  // Stray points and commas belong to the number, so that it is refused instead of split.
  while (is_digit(*end) || ((*end == '.' || *end == ',') && (end > at_ || is_digit(end[1])))) ++end;
  if (end > at_ && to_lower(*end) == 'e') {
    const char* exponent = end + (end[1] == '+' || end[1] == '-' ? 2 : 1);
    while (is_digit(*exponent)) end = ++exponent;
  }
  return advance_to(by_gurobi_ && !is_space(*end) && *end != '\\' ? at_ : end);
}

std::optional<double> LpScanner::take_value() {
  const LpScanner start = *this;
  const double sign = take_signs();
  if (const std::string_view number = take_number(); !number.empty()) return 0 + sign * file_->number(number);
  if (take_keyword("inf") || take_keyword("infinity")) return sign * kInfinity;
  *this = start;
  return std::nullopt;
}

std::optional<Comparison> LpScanner::take_comparison() {
  if (!at_comparison()) return std::nullopt;
  const bool two = at_[1] == '=' || (at_[0] == '=' && (at_[1] == '<' || at_[1] == '>'));
  const char direction = two && at_[0] == '=' ? at_[1] : at_[0];
  advance_to(at_ + (two ? 2 : 1));
  if (direction == '=') return Comparison::kEqual;
  return direction == '<' ? Comparison::kAtMost : Comparison::kAtLeast;
}

bool is_non_finite_word(std::string_view word) {
  return is_keyword(word, "nan") || is_keyword(word, "inf") || is_keyword(word, "infinity");
}

bool is_lp_name(std::string_view name) { return skip_name(name.data()) == name.data() + name.size(); }

}  // namespace cleave
