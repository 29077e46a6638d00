#include <algorithm>
#include <functional>
#include <map>
#include <string_view>
#include <utility>

#include <fmt/core.h>

#include "cleave/report.h"
#include "model/model_size.h"
#include "report/block_layout.h"
#include "report/html.h"
#include "report/matrix_picture.h"
#include "report/sections.h"
#include "report/wording.h"

namespace cleave {
namespace {

std::string title_of(const Model& model) { return model.name.empty() ? "Unnamed model" : model.name; }

std::string model_text(const Model& model) {
  const ModelSize size = size_of(model);
  return fmt::format("{} over {} ({} integer), with {} and {}.",
                     model.sense == Sense::kMinimize ? "Minimise" : "Maximise", counted(size.columns, "variable"),
                     count_text(size.integers), counted(size.rows, "row"), counted(size.nonzeros, "non-zero"));
}

std::string seconds_text(double seconds) { return fmt::format("{:.{}f} s", seconds, seconds < 1 ? 3 : 2); }

std::string side_by_side(const std::string& left, const std::string& right) {
  return fmt::format("<div class=\"pair\">{}<div>{}</div></div>\n", left, right);
}

std::string outcome_text(const Result& result) {
  const char* method = result.method == Method::kCompact ? "Branch-and-cut" : "Branch-price-and-cut";
  switch (result.status) {
    case Status::kOptimal:
      return fmt::format("{} proved the solution optimal.", method);
    case Status::kInfeasible:
      return "No solution satisfies all rows, bounds and integrality.";
    case Status::kUnbounded:
      return "There are solutions, but no best one: the objective improves without end.";
    default:
      return fmt::format("{} stopped {}.", method,
                         result.objective ? "with a solution that is not proven optimal" : "without a solution");
  }
}

std::string headline(const Result& result) {
  constexpr int kDigits = 12;
  std::string tiles;
  const auto add = [&](std::string_view label, std::string_view value) {
    tiles += fmt::format("<div><dt>{}</dt><dd>{}</dd></div>", label, escaped(value));
  };
  add("Status", spaced(status_name(result.status)));
  if (result.objective) add("Objective", value_text(result.objective, kDigits));
  if (result.bound) add("Bound", value_text(result.bound, kDigits));
  if (result.gap) add("Gap", gap_text(result.gap));
  add("Nodes", count_text(result.nodes));
  add("Time", seconds_text(result.seconds));
  return fmt::format("<dl class=\"{}\">{}</dl>\n", result.status == Status::kOptimal ? "teal" : "orange", tiles);
}

bool has_matrix(const Model& model) { return !model.rows.empty() && !model.variables.empty(); }

std::string matrix_section(const Model& model, const Result& result, const BlockLayout& layout) {
  if (!has_matrix(model)) return "";
  if (layout.block_count == 0) {
    return section("The matrix", side_by_side(matrix_as_read(model), paragraph("The solve used no blocks.")));
  }
  // Counted on the model as read, which the picture shows; `result.decomposition` is after presolve.
  const DecompositionSize size{layout.block_count, count(result.groups),
                               static_cast<int>(std::ranges::count(layout.of_row, BlockLayout::kMaster)),
                               static_cast<int>(std::ranges::count(layout.of_variable, BlockLayout::kLinking))};
  return section("The matrix", paragraph(size_text(size) + '.') +
                                   side_by_side(matrix_as_read(model), matrix_in_blocks(model, layout)));
}

std::string activity_label(const std::string& key) {
  const std::map<std::string, std::string> labels{
      {"reading", "Reading"},       {"detection", "Detection"}, {"presolve", "Presolve"},
      {"master_lp", "Master LP"},   {"pricing", "Pricing"},     {"cuts", "Cuts"},
      {"heuristics", "Heuristics"}, {"branching", "Branching"}, {"compact", "Branch-and-cut"}};
  return labels.contains(key) ? labels.at(key) : spaced(key);
}

std::string timing_section(const Result& result) {
  std::vector<std::pair<double, std::string>> activities;
  activities.reserve(result.timing.size());
  double counted_seconds = 0;
  for (const auto& [key, seconds] : result.timing) {
    activities.emplace_back(seconds, activity_label(key));
    counted_seconds += seconds;
  }
  if (counted_seconds <= 0) return "";
  std::ranges::sort(activities, std::greater());
  const double total = std::max(counted_seconds, result.seconds);
  std::string rows;
  for (const auto& [seconds, label] : activities)
    rows += bar_row({label, "blue", 0, seconds / total, seconds_text(seconds)});
  const double rest = total - counted_seconds;
  if (rest > 0) rows += bar_row({"Other", "grey", 0, rest / total, seconds_text(rest)});
  return section("Where the time went",
                 "<table class=\"bars\">\n" + rows + "</table>\n" +
                     (rest > 0 ? "" : note("The threads' times add up to more than the time on the clock.")));
}

std::string pricers_section(const Result& result) {
  if (result.pricers.empty()) return "";
  std::string html = R"(<table class="solution"><tr><th>Pricer</th>)";
  for (const char* heading : {"Calls", "Declined", "Time", "Work"}) {
    html += fmt::format(R"(<th class="number">{}</th>)", heading);
  }
  for (const auto& [name, use] : result.pricers) {
    html += fmt::format("</tr>\n<tr><td>{}</td>", escaped(spaced(name)));
    for (const std::string& figure :
         {count_text(use.calls), count_text(use.declines), seconds_text(use.seconds), count_text(use.work)}) {
      html += fmt::format(R"(<td class="number">{}</td>)", figure);
    }
  }
  return section("The pricers", html + "</tr>\n</table>\n" +
                                    note("A declined call goes on to a slower pricer. Work counts operations of about "
                                         "a nanosecond each."));
}

}  // namespace

std::string html_report(const Model& model, const Result& result) {
  const BlockLayout layout(model, result.blocks);
  return page(title_of(model), paragraph(model_text(model)) + headline(result) + paragraph(outcome_text(result)) +
                                   matrix_section(model, result, layout) + history_section(result) +
                                   root_section(result) + timing_section(result) + pricers_section(result) +
                                   solution_section(model, result, layout));
}

std::string html_report(const Model& model, const Structure& structure) {
  const std::string& verdict = structure.verdict;
  std::string html = paragraph(model_text(model));
  html += section("The verdict",
                  has_matrix(model) ? side_by_side(matrix_as_read(model), paragraph(verdict)) : paragraph(verdict));
  for (int k = 0; k < count(structure.candidates); ++k) {
    const StructureCandidate& candidate = structure.candidates[k];
    html += section(
        k == 0 ? "The best candidate" : fmt::format("Candidate {}", k + 1),
        side_by_side(matrix_in_blocks(model, BlockLayout(model, candidate.decomposition)),
                     fmt::format("<p><b>{}</b></p>", size_text(candidate.size)) + paragraph(candidate.explanation)));
  }
  return page(title_of(model), html);
}

}  // namespace cleave
