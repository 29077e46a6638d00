#include <string_view>
#include <vector>

#include <fmt/core.h>

#include "model/numerics.h"
#include "model/sparse.h"
#include "report/html.h"
#include "report/sections.h"
#include "report/wording.h"

namespace cleave {
namespace {

constexpr int kMostPatterns = 100;
constexpr int kMostValuesInPattern = 30;
constexpr int kMostValuesOutside = 200;
constexpr int kMostBlockRanges = 4;
constexpr int kDigits = 9;

// Cuts between two characters of UTF-8.
std::string shortened(const std::string& name) {
  std::size_t length = 100;
  if (name.size() <= length) return name;
  while (length > 0 && (static_cast<unsigned char>(name[length]) & 0xc0U) == 0x80U) --length;
  return name.substr(0, length) + "…";
}

// "1–3, 7", counting from 1 as a .dec file does.
std::string block_numbers(const std::vector<int>& blocks) {
  std::string text;
  for (int first = 0, ranges = 0; first < count(blocks); ++ranges) {
    if (ranges == kMostBlockRanges) return fmt::format("{} and {} more", text, count_text(count(blocks) - first));
    int last = first;
    while (last + 1 < count(blocks) && blocks[last + 1] == blocks[last] + 1) ++last;
    text += fmt::format("{}{}", first == 0 ? "" : ", ", blocks[first] + 1);
    if (last > first) text += fmt::format("–{}", blocks[last] + 1);
    first = last + 1;
  }
  return text;
}

class SolutionTable {
 public:
  SolutionTable(const Model& model, const Result& result, const BlockLayout& layout)
      : model_(model), result_(result), layout_(layout) {
    for (const BlockGroup& group : result.groups) has_counts_ = has_counts_ || group.blocks.size() > 1;
  }

  std::string html() {
    for (const BlockGroup& group : result_.groups) {
      if (group.blocks.size() == 1) add_patterns(group);
    }
    if (!unused_.empty()) add_row(block_numbers(unused_), count(unused_), {}, 0);
    add_outside(BlockLayout::kLinking, "Linking");
    add_outside(BlockLayout::kMaster, layout_.block_count == 0 ? "Whole model" : "In no block");
    for (const BlockGroup& group : result_.groups) {
      if (group.blocks.size() > 1) add_patterns(group);
    }
    if (rows_.empty()) return paragraph("No variable differs from zero.");
    return fmt::format(R"(<table class="solution"><tr><th>Block</th>{}<th class="number">Objective</th>)"
                       "<th>Non-zero variables</th></tr>\n{}</table>\n{}",
                       has_counts_ ? R"(<th class="number">Count</th>)" : "", rows_, notes());
  }

 private:
  std::string notes() const {
    std::string text;
    if (left_out_ > 0) text += fmt::format("Not shown: {}. ", counted(left_out_, "more pattern"));
    if (left_out_ > 0 || cut_short_) text += "The solution file has every value. ";
    if (has_counts_) text += "A pattern's names and objective are those of the first block that takes it. ";
    if (model_.objective_constant != 0) {
      text += fmt::format("The objective also has the constant {}.", value_text(model_.objective_constant, kDigits));
    }
    return text.empty() ? "" : note(text);
  }

  void add_patterns(const BlockGroup& group) {
    if (group.blocks.size() > 1 && shown_ < kMostPatterns) {
      rows_ += fmt::format("<tr><th colspan=\"4\">{} take {}</th></tr>\n",
                           counted(count(group.blocks), "identical block"), counted(count(group.patterns), "pattern"));
    }
    for (const BlockPattern& pattern : group.patterns) {
      const std::vector<int>& variables = variables_of(group, pattern);
      SparseVector values;
      for (const auto& [position, value] : pattern.values) {
        const int j = variables[position];
        if (layout_.of_variable[j] != BlockLayout::kLinking) values.push_back({j, value});
      }
      if (values.empty() && group.blocks.size() == 1) {
        unused_.push_back(group.blocks.front());
      } else if (shown_ == kMostPatterns) {
        ++left_out_;
      } else {
        ++shown_;
        add_row(block_numbers(pattern.blocks), count(pattern.blocks), values, kMostValuesInPattern);
      }
    }
  }

  void add_outside(int place, std::string_view label) {
    SparseVector values = to_sparse(result_.values, kZeroTolerance);
    std::erase_if(values, [&](const Term& term) { return layout_.of_variable[term.index] != place; });
    if (!values.empty()) add_row(label, 0, values, kMostValuesOutside);
  }

  void add_row(std::string_view label, int times, const SparseVector& values, int most_values) {
    double objective = 0;
    std::string list = values.empty() ? "<small>none</small>" : "";
    for (int k = 0; k < count(values); ++k) {
      const auto [j, value] = values[k];
      objective += model_.variables[j].cost * value;
      if (k >= most_values) continue;
      list += fmt::format(R"(<span class="value"><bdi>{}</bdi> = <b>{}</b></span> )",
                          escaped(shortened(variable_name(model_, j))), value_text(value, kDigits));
    }
    if (count(values) > most_values) {
      cut_short_ = true;
      list += fmt::format("<small>and {} more</small>", count_text(count(values) - most_values));
    }
    rows_ += fmt::format("<tr><td>{}</td>", label);
    if (has_counts_)
      rows_ += fmt::format(R"(<td class="number"><b>{}</b></td>)", times > 0 ? count_text(times) + " ×" : "");
    rows_ += fmt::format("<td class=\"number\">{}</td><td>{}</td></tr>\n", value_text(objective, kDigits), list);
  }

  const Model& model_;
  const Result& result_;
  const BlockLayout& layout_;
  bool has_counts_ = false;
  std::string rows_;
  std::vector<int> unused_;  // blocks like no other, whose variables are all zero
  int shown_ = 0;
  int left_out_ = 0;
  bool cut_short_ = false;
};

}  // namespace

std::string solution_section(const Model& model, const Result& result, const BlockLayout& layout) {
  if (!result.objective) return "";
  return section(layout.block_count == 0 ? "The solution" : "The solution by block",
                 SolutionTable(model, result, layout).html());
}

}  // namespace cleave
