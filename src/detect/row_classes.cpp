#include "detect/row_classes.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstdint>
#include <map>
#include <tuple>
#include <utility>

#include <fmt/format.h>

#include "model/sparse.h"

namespace cleave::detection {
namespace {

constexpr int kMostClasses = 7;              // every union of classes may be tried, and seven have 127
constexpr double kLargestMasterShare = 0.8;  // of the non-zeros; a larger master leaves too little to convexify

enum class Form { kCopy, kPair, kPartitioning, kPacking, kCovering, kBalance, kUnitInequality, kEquation, kKnapsack };
constexpr std::array kFormNames{"copy equations",    "two-variable rows",  "partitioning rows",
                                "packing rows",      "covering rows",      "balance equations",
                                "unit inequalities", "weighted equations", "weighted inequalities"};

struct RowType {
  Form form = Form::kKnapsack;
  bool has_integer = false;
  bool has_continuous = false;
  int length = 0;  // 0 where lengths are not told apart

  friend auto operator<=>(const RowType&, const RowType&) = default;
};

// The same for any multiple of the row.
Form form_of(const Row& row) {
  const double first = row.terms.front().value;
  const bool equation = row.lower == row.upper;
  if (std::ranges::all_of(row.terms, [&](const Term& term) { return term.value == first; })) {
    if (equation) return Form::kPartitioning;
    return std::isfinite(first > 0 ? row.upper : row.lower) ? Form::kPacking : Form::kCovering;
  }
  const bool unit =
      std::ranges::all_of(row.terms, [&](const Term& term) { return std::abs(term.value) == std::abs(first); });
  if (row.terms.size() == 2) return unit && equation && row.lower == 0 ? Form::kCopy : Form::kPair;
  if (unit) return equation ? Form::kBalance : Form::kUnitInequality;
  return equation ? Form::kEquation : Form::kKnapsack;
}

RowType type_of(const Row& row, const std::vector<bool>& is_integer, bool by_length) {
  RowType type{.form = form_of(row), .length = by_length ? count(row.terms) : 0};
  for (const Term& term : row.terms) (is_integer[term.index] ? type.has_integer : type.has_continuous) = true;
  return type;
}

std::string name_of(const RowType& type) {
  const char* kind = !type.has_continuous ? "integer" : type.has_integer ? "mixed" : "continuous";
  const std::string length = type.length > 0 ? fmt::format("{} ", type.length) : "";
  return fmt::format("{} on {}{} variables", kFormNames[static_cast<int>(type.form)], length, kind);
}

struct RowClass {
  std::string name;
  std::vector<int> rows;
  std::int64_t nonzeros = 0;
};

// The largest first; those beyond kMostClasses are merged. A row of one variable ties nothing, and is in no class.
std::vector<RowClass> classify(const Mip& mip, bool by_length) {
  std::vector<bool> is_integer;  // these bits fit in the cache, where the variables may not
  is_integer.reserve(mip.variables.size());
  for (const Variable& variable : mip.variables) is_integer.push_back(variable.integer);
  std::map<RowType, RowClass> by_type;
  for (int i = 0; i < mip.row_count(); ++i) {
    if (mip.rows[i].terms.size() < 2) continue;
    RowClass& row_class = by_type[type_of(mip.rows[i], is_integer, by_length)];
    row_class.rows.push_back(i);
    row_class.nonzeros += count(mip.rows[i].terms);
  }
  std::vector<RowClass> classes;
  for (auto& [type, row_class] : by_type) classes.emplace_back(std::move(row_class)).name = name_of(type);
  std::ranges::stable_sort(classes, std::greater{}, &RowClass::nonzeros);
  for (; count(classes) > kMostClasses; classes.pop_back()) {
    RowClass& rest = classes[kMostClasses - 1];
    rest.name = "rows of rare types";
    rest.rows.insert(rest.rows.end(), classes.back().rows.begin(), classes.back().rows.end());
    rest.nonzeros += classes.back().nonzeros;
  }
  return classes;
}

// Sets of classes as bit masks: the fewest classes first, and then the fewest rows.
std::vector<unsigned> masters_to_try(const std::vector<RowClass>& classes) {
  std::vector<std::tuple<int, int, unsigned>> keys;
  for (unsigned set = 1; set < 1U << classes.size(); ++set) {
    int rows = 0;
    double excess = 0;
    for (int k = 0; k < count(classes); ++k) {
      const int chosen = static_cast<int>(set >> k & 1U);
      rows += chosen * count(classes[k].rows);
      excess += (chosen - kLargestMasterShare) * static_cast<double>(classes[k].nonzeros);
    }
    if (excess <= 0) keys.emplace_back(std::popcount(set), rows, set);
  }
  std::ranges::sort(keys);
  std::vector<unsigned> sets;
  sets.reserve(keys.size());
  for (const auto& key : keys) sets.push_back(std::get<2>(key));
  return sets;
}

void propose_unions(const Mip& mip, const std::vector<RowClass>& classes, const ProposalSink& sink) {
  for (const unsigned set : masters_to_try(classes)) {
    Border border(mip);
    std::vector<std::string> names;
    for (int k = 0; k < count(classes); ++k) {
      if ((set >> k & 1U) == 0) continue;
      for (const int i : classes[k].rows) border.rows[i] = 1;
      names.push_back(classes[k].name);
    }
    std::string origin = fmt::format("The master has the {}.", fmt::join(names, ", and the "));
    if (!sink({blocks_within(mip, border), DetectionMethod::kRowClasses, std::move(origin)})) return;
  }
}

std::vector<char> at_least(const std::vector<int>& sizes, int threshold) {
  std::vector<char> flags;
  flags.reserve(sizes.size());
  for (const int size : sizes) flags.push_back(size >= threshold ? 1 : 0);
  return flags;
}

}  // namespace

void propose_row_types(const Mip& mip, const ProposalSink& sink) { propose_unions(mip, classify(mip, false), sink); }

void propose_row_types_by_length(const Mip& mip, const ProposalSink& sink) {
  propose_unions(mip, classify(mip, true), sink);
}

void propose_dense_borders(const Mip& mip, const ProposalSink& sink) {
  constexpr int kMostThresholds = 4;  // on the rows' lengths, and as many on the variables' degrees
  std::vector<int> lengths;
  std::vector<int> degrees(mip.variables.size());
  for (const Row& row : mip.rows) {
    lengths.push_back(count(row.terms));
    for (const Term& term : row.terms) ++degrees[term.index];
  }
  const std::vector<int> long_from = thresholds_at_gaps(lengths, kMostThresholds);
  const std::vector<int> dense_from = thresholds_at_gaps(degrees, kMostThresholds);

  // A threshold of 0 leaves that side of the border empty.
  const auto propose = [&](int length, int degree) {
    Border border(mip);
    std::vector<std::string> sentences;
    if (length > 0) {
      border.rows = at_least(lengths, length);
      sentences.push_back(fmt::format("The master has the rows of {} or more variables.", length));
    }
    if (degree > 0) {
      border.variables = at_least(degrees, degree);
      sentences.push_back(fmt::format("The variables in {} or more rows link the blocks.", degree));
    }
    return sink({blocks_within(mip, border),
                 degree > 0 ? DetectionMethod::kLinkingVariables : DetectionMethod::kRowClasses,
                 fmt::format("{}", fmt::join(sentences, " "))});
  };
  for (int k = 0; k < kMostThresholds; ++k) {
    const int length = k < count(long_from) ? long_from[k] : 0;
    const int degree = k < count(dense_from) ? dense_from[k] : 0;
    if (length > 0 && !propose(length, 0)) return;
    if (degree > 0 && !propose(0, degree)) return;
    if (length > 0 && degree > 0 && !propose(length, degree)) return;
  }
}

}  // namespace cleave::detection
