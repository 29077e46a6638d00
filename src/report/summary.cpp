#include <cmath>

#include <fmt/core.h>

#include "cleave/report.h"
#include "report/wording.h"

namespace cleave {
namespace {

std::string cuts_text(const std::map<std::string, int>& cuts) {
  int total = 0;
  std::string families;
  for (const auto& [family, number] : cuts) {
    if (number == 0) continue;
    total += number;
    families += fmt::format("{}{} {}", families.empty() ? "" : ", ", family, number);
  }
  return total == 0 ? "none" : fmt::format("{} ({})", total, families);
}

// "diagram 40 (40 declined), packing 40".
std::string pricers_text(const std::map<std::string, PricerStatistics>& pricers) {
  std::string text;
  for (const auto& [name, use] : pricers) {
    text += fmt::format("{}{} {}", text.empty() ? "" : ", ", name, use.calls);
    if (use.declines > 0) text += fmt::format(" ({} declined)", use.declines);
  }
  return text;
}

}  // namespace

std::string summary(const Result& result) {
  constexpr int kDigits = 12;
  std::string text;
  const auto add = [&](std::string_view label, std::string_view value) {
    text += fmt::format("{:<26}{}\n", label, value);
  };
  const auto add_known = [&](std::string_view label, std::optional<double> value) {
    if (value && std::isfinite(*value)) add(label, value_text(value, kDigits));
  };
  add_known("Root LP bound", result.root.lp_bound);
  add_known("Root Dantzig-Wolfe bound", result.root.dw_bound);
  add_known("Root bound after cuts", result.root.cut_bound);
  add("Root cuts", cuts_text(result.root.cuts));
  if (!result.pricers.empty()) add("Pricing calls", pricers_text(result.pricers));
  add("Nodes", std::to_string(result.nodes));
  add("Time", fmt::format("{:.2f}s (root {:.2f}s)", result.seconds, result.root.seconds));
  add("Status", spaced(status_name(result.status)));
  add("Objective", result.objective ? value_text(result.objective, kDigits) : "no solution");
  add_known("Bound", result.bound);
  if (result.gap) add("Gap", gap_text(result.gap));
  return text;
}

std::string summary(const Structure& structure) {
  std::string text;
  for (const StructureCandidate& candidate : structure.candidates) {
    text +=
        fmt::format("{}: {}\n  {}\n", text.empty() ? "Best" : "Also", size_text(candidate.size), candidate.explanation);
  }
  return text + structure.verdict + '\n';
}

}  // namespace cleave
