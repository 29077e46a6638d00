#include <algorithm>
#include <cmath>
#include <functional>
#include <optional>
#include <utility>
#include <vector>

#include <fmt/core.h>

#include "report/html.h"
#include "report/sections.h"
#include "report/wording.h"

namespace cleave {
namespace {

constexpr int kBoundDigits = 9;

bool has_cuts(const RootResult& root) {
  return std::ranges::any_of(root.cuts, [](const auto& family) { return family.second > 0; });
}

// One bar for each family, the most useful first, which together run from `from` to `to`.
std::string cut_rows(const RootResult& root, double from, double to) {
  std::vector<std::pair<double, std::string>> shares;
  shares.reserve(root.cut_shares.size());
  for (const auto& [family, share] : root.cut_shares) shares.emplace_back(share, family);
  for (const auto& [family, number] : root.cuts) {
    if (number > 0 && !root.cut_shares.empty() && !root.cut_shares.contains(family)) shares.emplace_back(0, family);
  }
  std::ranges::stable_sort(shares, std::greater(), &std::pair<double, std::string>::first);
  std::string rows;
  double at = from;
  for (const auto& [share, family] : shares) {
    const double end = std::clamp(at + share * (to - from), at, to);
    const std::string detail = root.cuts.contains(family) ? counted(root.cuts.at(family), "cut") : "";
    rows += bar_row({"Cuts: " + spaced(family), "teal", std::exchange(at, end), end, detail});
  }
  if (to - at > 5e-4 || (shares.empty() && has_cuts(root)))
    rows += bar_row({shares.empty() ? "Cuts" : "Cuts: no single family", "teal", at, to, ""});
  return rows;
}

std::string bounds_text(const RootResult& root) {
  std::string text;
  const auto add = [&](const char* label, std::optional<double> bound) {
    if (bound) text += fmt::format("{}{} {}", text.empty() ? "" : " → ", label, value_text(bound, kBoundDigits));
  };
  add("LP bound", root.lp_bound);
  add("Dantzig-Wolfe bound", root.dw_bound);
  add("after cuts", root.cut_bound);
  return text;
}

// The root of a normal solve may go on to the cuts, or stop, before column generation has converged.
bool skipped_dw_bound(const Result& result) { return result.method == Method::kPrice && !result.root.dw_bound; }

// From the root's first bound to `target`. Steps whose bounds are unknown share a bar; empty if all of them would.
std::string waterfall(const Result& result, double first, double target) {
  const RootResult& root = result.root;
  const auto reach = [&](std::optional<double> bound, double least) {
    return bound ? std::clamp((*bound - first) / (target - first), least, 1.0) : least;
  };
  std::string rows;
  std::string rest = "Left to the search";
  double closed = reach(root.dw_bound, 0);
  if (root.lp_bound && root.dw_bound) rows += bar_row({"Reformulation", "blue", 0, closed, ""});
  if (skipped_dw_bound(result)) {
    const std::optional<double> last = root.cut_bound || result.nodes > 1 ? root.cut_bound : result.bound;
    closed = reach(last, 0);
    if (last) rows += bar_row({has_cuts(root) ? "Reformulation and cuts" : "Reformulation", "blue", 0, closed, ""});
  } else if (root.cut_bound) {
    const double before = std::exchange(closed, reach(root.cut_bound, closed));
    rows += cut_rows(root, before, closed);
  } else if (has_cuts(root)) {
    rest = "Left to cuts and search";
  }
  if (rows.empty()) return "";
  if (result.objective) rows += bar_row({rest, "grey", closed, 1, counted(result.nodes, "node")});
  return "<table class=\"bars\">\n" + rows + "</table>\n";
}

}  // namespace

std::string root_section(const Result& result) {
  const RootResult& root = result.root;
  std::vector<double> bounds;
  for (const std::optional<double>& bound : {root.lp_bound, root.dw_bound, root.cut_bound}) {
    if (bound && std::isfinite(*bound)) bounds.push_back(*bound);
  }
  if (bounds.empty()) return "";
  const double first = bounds.front();
  const double target = result.objective.value_or(bounds.back());
  const char* goal = !result.objective ? "last" : result.status == Status::kOptimal ? "optimum" : "best solution";
  std::string text = bounds_text(root);
  if (result.objective) text += fmt::format(" → {} {}", goal, value_text(target, kBoundDigits));
  const bool has_gap = std::abs(target - first) > 1e-9 * std::abs(target);
  const std::string bars = has_gap ? waterfall(result, first, target) : "";
  std::string remarks;
  if (!bars.empty()) remarks += fmt::format("Shares of the way from the first bound to the {}. ", goal);
  if (!has_gap && result.objective) {
    remarks += "There was no gap to close.";
  } else if (skipped_dw_bound(result)) {
    remarks += "This run did not settle the Dantzig-Wolfe bound; --root-only measures each step.";
  } else if (!bars.empty() && root.cut_shares.size() > 1) {
    remarks += "The families split each round's gain by their dual values.";
  }
  return section("The root's gap", paragraph(text) + bars + (remarks.empty() ? "" : note(remarks)));
}

}  // namespace cleave
