#include "solver/plan.h"

#include <fmt/core.h>

namespace cleave {

Plan plan(const Facts& facts, const Options& options) {
  using enum Method;
  if (!options.pricers.empty()) return {kPrice, Reason::kCustomPricers};
  if (options.method == kCompact) return {kCompact, Reason::kAsked};
  if (facts.blocks == BlockSource::kNoneFound) return {kCompact, Reason::kVerdict};
  if (facts.blocks == BlockSource::kPresolvedAway) return {kCompact, Reason::kPresolvedAway};
  if (options.method == kPrice) return {kPrice, Reason::kAsked};
  if (options.root_only && facts.blocks == BlockSource::kGiven) return {kPrice, Reason::kRootOnly};
  if (!facts.has_integers) return {kCompact, Reason::kNoIntegers};
  if (facts.verdict == Verdict::kNotWorthIt) return {kCompact, Reason::kVerdict};
  if (options.root_only) return {kPrice, Reason::kRootOnly};
  if (facts.on_cluster) return {kPrice, Reason::kCluster};
  return {facts.verdict == Verdict::kClear ? kPrice : kAuto, Reason::kVerdict};
}

std::string explain(const Plan& plan, const Facts& facts) {
  switch (plan.reason) {
    case Reason::kAsked:
    case Reason::kCustomPricers:
      break;
    case Reason::kNoIntegers:
      return method_message(plan.method, "the model is an LP");
    case Reason::kPresolvedAway:
      return method_message(plan.method, "presolve has left no blocks");
    case Reason::kVerdict:
      return method_message(plan.method, facts.verdict_reason);
    case Reason::kRootOnly:
      return method_message(plan.method, "the Dantzig-Wolfe root is to be measured");
    case Reason::kCluster:
      return method_message(plan.method, "only branch-and-price runs on a cluster");
  }
  return {};
}

std::string method_message(Method method, const std::string& reason) {
  const char* name = method == Method::kPrice ? "price" : "compact";
  return fmt::format("Method: {}, because {}", method == Method::kAuto ? "both are tried" : name, reason);
}

}  // namespace cleave
