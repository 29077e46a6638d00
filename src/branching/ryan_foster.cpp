#include "branching/ryan_foster.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <tuple>
#include <utility>

#include "model/numerics.h"

namespace cleave {
namespace {

// "Does the block with `item` hold at least `threshold` of `partner`?", in master variables.
struct Question {
  int item = 0;
  int partner = 0;
  double threshold = 1;
  double yes = 0;  // the share of the item's columns that say so
  double score = 0;
};

// Marks the variables of `row` that sign * row <= sign * side keeps below 2 in sum.
void mark_unique(const Row& row, double sign, const Reformulation& reformulation, std::vector<bool>& unique) {
  const std::vector<Variable>& variables = reformulation.master.variables;
  double slack = sign * (sign > 0 ? row.upper : row.lower);
  for (const auto& [j, value] : row.terms) {
    slack -=
        sign * value * (sign * value > 0 ? variables[j].lower : variables[j].upper) * reformulation.multiplicity(j);
  }
  for (const auto& [j, value] : row.terms) {
    const bool binary = variables[j].integer && variables[j].lower == 0;
    if (binary && slack + kFeasibilityTolerance < 2 * sign * value && sign * value > 0) unique[j] = true;
  }
}

Candidate to_candidate(const Question& question, const Reformulation& reformulation, const std::vector<bool>& unique) {
  const int k = reformulation.class_of[question.item];
  const int item = question.item - reformulation.classes[k].first;
  const int partner = question.partner - reformulation.classes[k].first;
  const auto decision = [&](double item_factor, double lower, double upper) {
    Row row{{{item, item_factor}, {partner, 1}}, lower, upper};
    normalize(row.terms);
    return Decision{.block_rows = {{k, std::move(row)}}};
  };
  const bool mutual = unique[question.partner];
  const double most = mutual ? 1 : reformulation.master.variables[question.partner].upper;
  return {mix(mix(mix(1, question.item), question.partner), hash_of(question.threshold)),
          question.yes,
          {decision(most - question.threshold + 1, -kInfinity, most),
           decision(-question.threshold, 0, mutual ? 0 : kInfinity)}};
}

// The unique items, but only as many as keep the pairs to look at few.
std::vector<bool> items_to_ask_about(const BlockClass& block_class, const std::vector<bool>& unique,
                                     const std::vector<Pattern>& patterns) {
  constexpr int kMostPairs = 300'000;
  std::vector<double> pairs(block_class.size());
  for (const Pattern& pattern : patterns) {
    for (const Term& item : pattern.integers)
      pairs[item.index] += is_integral(pattern.weight) ? 0 : count(pattern.integers);
  }
  std::vector<bool> asked(block_class.size());
  double total = 0;
  for (int j = 0; j < block_class.size() && total < kMostPairs; ++j) {
    asked[j] = unique[block_class.first + j];
    total += asked[j] ? pairs[j] : 0;
  }
  return asked;
}

void ask_about_class(const BlockClass& block_class, const std::vector<bool>& unique,
                     const std::vector<Pattern>& patterns, std::vector<Question>& questions) {
  const int first = block_class.first;
  const std::vector<bool> asked = items_to_ask_about(block_class, unique, patterns);
  std::vector<double> totals(block_class.size());
  std::map<std::tuple<int, int, double>, double> together;
  for (const Pattern& pattern : patterns) {
    for (const Term& item : pattern.integers) {
      totals[item.index] += pattern.weight;
      if (!asked[item.index] || is_integral(pattern.weight)) continue;
      for (const auto& [j, value] : pattern.integers) {
        if (j == item.index || block_class.block.variables[j].lower < 0) continue;
        together[{item.index, j, value}] += pattern.weight;
      }
    }
  }
  // Going backwards, each pair's weights add up to those of "at least this many".
  double at_least = 0;
  std::pair<int, int> previous{-1, -1};
  for (auto entry = together.rbegin(); entry != together.rend(); ++entry) {
    const auto [i, j, threshold] = entry->first;
    at_least = (std::exchange(previous, {i, j}) == std::pair(i, j) ? at_least : 0) + entry->second;
    if (totals[i] - at_least <= kIntegralityTolerance) continue;
    const bool asked_in_reverse = unique[first + j] && j < i && totals[j] - at_least > kIntegralityTolerance;
    if (!asked_in_reverse) questions.push_back({first + i, first + j, threshold, at_least / totals[i]});
  }
}

}  // namespace

std::vector<bool> find_unique_items(const Reformulation& reformulation) {
  std::vector<bool> unique(reformulation.master.variable_count());
  for (const Row& row : reformulation.master.rows) {
    if (row.upper < kInfinity) mark_unique(row, 1, reformulation, unique);
    if (row.lower > -kInfinity) mark_unique(row, -1, reformulation, unique);
  }
  return unique;
}

std::vector<Candidate> ryan_foster_candidates(const Reformulation& reformulation, const std::vector<bool>& unique,
                                              const std::vector<std::vector<Pattern>>& patterns,
                                              std::span<const double> importance, int limit) {
  std::vector<Question> questions;
  for (int k = 0; k < reformulation.class_count(); ++k) {
    ask_about_class(reformulation.classes[k], unique, patterns[k], questions);
  }
  for (Question& question : questions) {
    const double weight = importance[question.item] + importance[question.partner] + kZeroTolerance;
    question.score = weight * question.yes * (1 - question.yes);
  }
  std::ranges::stable_sort(questions, std::greater{}, &Question::score);
  std::vector<Candidate> candidates;
  for (int q = 0; q < std::min(limit, count(questions)); ++q) {
    candidates.push_back(to_candidate(questions[q], reformulation, unique));
  }
  return candidates;
}

}  // namespace cleave
