// The .dec and .blk formats: keywords, each followed by a number, by names, or by both.
#include <algorithm>
#include <array>
#include <utility>

#include <fmt/core.h>

#include "io/decomposition_readers.h"
#include "io/text.h"

namespace cleave {
namespace {

enum class DecKeyword {
  kNone,
  kIncomplete,
  kPresolved,
  kDefaultMaster,
  kBlockCount,
  kEnd,
  kBlock,
  kBlockVariables,
  kMasterRows,
  kMasterVariables,
  kLinkingVariables
};

DecKeyword dec_keyword(std::string_view word) {
  using enum DecKeyword;
  static constexpr auto kKeywords = std::to_array<std::pair<std::string_view, DecKeyword>>({
      {"INCOMPLETE", kIncomplete},
      {"PRESOLVED", kPresolved},
      {"CONSDEFAULTMASTER", kDefaultMaster},
      {"NBLOCKS", kBlockCount},
      {"END", kEnd},
      {"BLOCK", kBlock},
      {"BLOCKCONS", kBlock},
      {"BLOCKCONSS", kBlock},
      {"BLOCKVAR", kBlockVariables},
      {"BLOCKVARS", kBlockVariables},
      {"MASTERCONS", kMasterRows},
      {"MASTERCONSS", kMasterRows},
      {"MASTERVAR", kMasterVariables},
      {"MASTERVARS", kMasterVariables},
      {"STATICVAR", kMasterVariables},
      {"STATICVARS", kMasterVariables},
      {"LINKINGVAR", kLinkingVariables},
      {"LINKINGVARS", kLinkingVariables},
  });
  const char first = to_lower(word[0]);
  for (const auto& [text, keyword] : kKeywords) {
    if (to_lower(text[0]) == first && is_keyword(word, text)) return keyword;
  }
  return kNone;
}

class DecReader {
 public:
  DecReader(const TextFile& file, BlockList& blocks) : file_(file), blocks_(blocks), rest_(file.text()) {}

  void read() {
    skip_title();
    for (std::string_view word = next_word(); !word.empty(); word = next_word()) {
      const DecKeyword keyword = dec_keyword(word);
      if (keyword == DecKeyword::kNone || is_name(keyword, word)) {
        read_name(word);
      } else if (keyword == DecKeyword::kEnd) {
        if (const std::string_view more = next_word(); !more.empty()) file_.warn(more, "the text after END is ignored");
        break;
      } else {
        read_keyword(keyword, word);
      }
    }
    check_totals();
    if (!incomplete_.empty()) blocks_.mark_incomplete();
  }

 private:
  std::string_view next_word() {
    std::string_view word = take_word(rest_);
    for (; word.starts_with('\\'); word = take_word(rest_)) take_line(rest_);
    file_.step();
    if (const std::size_t comment = word.find('\\'); comment != std::string_view::npos && !is_in_model(word)) {
      take_line(rest_);
      word = word.substr(0, comment);
    }
    return word;
  }

  // GCG and DIP pass over whatever precedes the first keyword. Before a list, that is more likely a misspelled one.
  void skip_title() {
    const std::string_view start = rest_;
    std::string_view word = next_word();
    const std::string_view title = word;
    while (!word.empty() && dec_keyword(word) == DecKeyword::kNone) word = next_word();
    const bool has_title = word.data() != title.data() && !word.empty() && dec_keyword(word) < DecKeyword::kEnd;
    if (has_title) file_.warn(title, "the text before the first keyword is ignored");
    rest_ = start.substr(has_title ? word.data() - start.data() : 0);
  }

  bool is_in_model(std::string_view name) {
    return blocks_.rows().find(name) != kNoName || blocks_.variables().find(name) != kNoName;
  }

  int next_number(std::string_view keyword) {
    const std::optional<int> number = parse_index(next_word());
    if (!number) file_.fail(keyword, fmt::format("expected a whole number after {}", keyword));
    return *number;
  }

  // A row or variable may be called "block", or the like.
  bool is_name(DecKeyword keyword, std::string_view word) {
    if (keyword == DecKeyword::kEnd) return blocks_.block_count() == 0 || is_in_model(word);
    if (list_ == DecKeyword::kNone || parse_index(first_word(rest_))) return false;
    const bool capitals = std::ranges::none_of(word, [](char c) { return c == to_lower(c); });
    return (!capitals || keyword == DecKeyword::kBlock) && is_in_model(word);
  }

  void read_keyword(DecKeyword keyword, std::string_view word) {
    using enum DecKeyword;
    list_ = keyword >= kBlock ? keyword : kNone;
    if (keyword == kBlock || keyword == kBlockVariables) {
      place_ = next_number(word);
      blocks_.open_block(place_);
    } else if (keyword == kBlockCount) {
      count_keyword_ = word;
      stated_count_ = next_number(word);
    } else if (keyword == kPresolved) {
      if (next_number(word) != 0) presolved_ = word;
    } else if (keyword == kDefaultMaster) {
      if (next_number(word) == 0) incomplete_ = word;
    } else if (keyword == kIncomplete) {
      incomplete_ = word;
      if (parse_index(first_word(rest_)) && next_number(word) == 0) incomplete_ = {};
    } else {
      place_ = keyword == kLinkingVariables ? kLinking : kInMaster;
    }
  }

  // The first name after BLOCK that the model knows tells .blk from .dec, and the extension settles a tie.
  bool lists_variables(std::string_view name) {
    if (list_ != DecKeyword::kBlock) return list_ != DecKeyword::kMasterRows;
    if (!is_blk_) {
      const bool row = blocks_.rows().find(name) != kNoName;
      const bool variable = blocks_.variables().find(name) != kNoName;
      if (!row && !variable) return has_extension(file_.path(), ".blk");
      is_blk_ = variable && (!row || has_extension(file_.path(), ".blk"));
    }
    return *is_blk_;
  }

  // Names from a fixed MPS file may hold spaces, so a word that is no name is tried with the rest of its line.
  int find(NameFinder& names, std::string_view word) {
    constexpr std::size_t kLongestSpacedName = 64;
    if (const int index = names.find(word); index != kNoName) return index;
    std::string_view after = rest_.substr(0, kLongestSpacedName);
    const std::size_t length = take_line(after).size();
    const int index = names.find(trim({word.data(), word.size() + length}));
    if (index != kNoName) rest_.remove_prefix(length);
    return index;
  }

  void read_name(std::string_view name) {
    if (list_ == DecKeyword::kNone)
      file_.fail(name, "expected a keyword such as NBLOCKS or BLOCK, but found " + quote(name));
    const bool variable = lists_variables(name);
    const int index = find(variable ? blocks_.variables() : blocks_.rows(), name);
    if (index == kNoName && presolved_.empty()) {
      if (!variable) blocks_.fail_unknown_row(name, name);
      file_.fail(name, "unknown variable " + quote(name) + blocks_.variables().suggestion(name));
    }
    ++(index == kNoName ? unknown_names_ : known_names_);
    if (index != kNoName && variable) blocks_.place_variable(index, place_, name);
    if (index != kNoName && !variable) blocks_.place_row(index, place_, name);
  }

  void check_totals() const {
    const int listed = blocks_.block_count();
    if (!count_keyword_.empty() && (listed > stated_count_ || (listed < stated_count_ && incomplete_.empty()))) {
      file_.fail(count_keyword_, fmt::format("NBLOCKS says {}, but the file lists {}", stated_count_, listed));
    }
    if (!presolved_.empty()) {
      if (known_names_ == 0 && unknown_names_ > 0) file_.fail(presolved_, "none of this file's names is in the model");
      file_.warn(presolved_, fmt::format("this file describes a presolved model; {} of its {} names match and are used",
                                         known_names_, known_names_ + unknown_names_));
    }
  }

  const TextFile& file_;
  BlockList& blocks_;
  std::string_view rest_;
  DecKeyword list_ = DecKeyword::kNone;  // the keyword whose names come next
  int place_ = kUnlisted;
  std::optional<bool> is_blk_;
  int stated_count_ = 0;
  int known_names_ = 0;
  int unknown_names_ = 0;
  // Where the file says so; empty if it does not.
  std::string_view count_keyword_;
  std::string_view presolved_;
  std::string_view incomplete_;
};

}  // namespace

void read_dec(const TextFile& file, BlockList& blocks) { DecReader(file, blocks).read(); }

}  // namespace cleave
