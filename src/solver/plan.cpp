#include "solver/plan.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include <fmt/core.h>

#include "detect/block_traits.h"
#include "detect/detect.h"

namespace cleave {
namespace {

Method method_for(const Detection& detection, const Options& options) {
  if (detection.candidates.empty()) return Method::kCompact;
  if (options.method == Method::kPrice) return Method::kPrice;
  if (detection.verdict == Verdict::kNotWorthIt) return Method::kCompact;
  return detection.verdict == Verdict::kClear || options.root_only ? Method::kPrice : Method::kAuto;
}

// Whether a continuous variable's coefficient dwarfs another in its row. The LP engine's tolerance on that variable
// then decides the row, and the master's and the pricers' LPs, which go unchecked for speed, can give a wrong bound.
bool has_lopsided_row(const Mip& mip) {
  constexpr double kMostRatio = 1e5;
  return std::ranges::any_of(mip.rows, [&](const Row& row) {
    double largest = 0;
    double smallest = kInfinity;
    for (const auto& [j, value] : row.terms) {
      if (!mip.variables[j].integer) largest = std::max(largest, std::abs(value));
      smallest = std::min(smallest, std::abs(value));
    }
    return largest > kMostRatio * smallest;
  });
}

}  // namespace

Choice choose_method(const Mip& mip, const Decomposition& given, const Options& options, const Deadline& deadline,
                     Monitor& monitor) {
  if (options.method == Method::kCompact) return {};
  if (has_lopsided_row(mip)) {
    announce(Method::kCompact, "a continuous variable's coefficient is over 1e5 times another in its row", monitor);
    return {};
  }
  const Decomposition blocks = complete(mip, given, deadline);
  const bool has_blocks = !blocks.blocks.empty();
  if (has_blocks && (options.method == Method::kPrice || options.root_only)) return {Method::kPrice, blocks, true};
  if (options.method == Method::kAuto && std::ranges::none_of(mip.variables, &Variable::integer)) {
    announce(Method::kCompact, "the model is an LP", monitor);
    return {};
  }
  if (has_blocks) return {Method::kAuto, blocks, true};

  Detection detection = detect(mip, deadline);
  Choice choice{method_for(detection, options)};
  if (choice.method != Method::kCompact) {
    monitor.message(detection.candidates.front().explanation);
    choice.decomposition = std::move(detection.candidates.front().decomposition);
  }
  if (choice.method != options.method || choice.method == Method::kAuto)
    announce(choice.method, detection.reason, monitor);
  return choice;
}

std::string reason_to_price(const Reformulation& reformulation, const Deadline& deadline) {
  if (reformulation.classes.empty()) return {};
  if (2 * reformulation.size.distinct_blocks < reformulation.size.blocks) {
    return "merging the identical blocks removes their symmetry";
  }
  const BlockClass& largest = *std::ranges::max_element(reformulation.classes, {}, &BlockClass::size);
  const detection::BlockTraits traits = detection::traits_of(largest.block, deadline);
  const bool clear = traits.fractional && traits.has_specialised_pricer();
  return clear ? "the blocks can lift the bound, and a fast pricer solves them" : "";
}

void announce(Method method, const std::string& reason, Monitor& monitor) {
  const char* name = method == Method::kPrice ? "price" : "compact";
  monitor.message(fmt::format("Method: {}, because {}", method == Method::kAuto ? "both are tried" : name, reason));
}

}  // namespace cleave
