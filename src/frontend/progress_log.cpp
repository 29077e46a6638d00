#include <fmt/core.h>

#include "frontend/services.h"
#include "report/wording.h"

namespace cleave {
namespace {

constexpr std::string_view kTableRow = "{:1} {:>8} {:>9} {:>8} {:>15} {:>15} {:>8} {:>9} {:>7}\n";

}  // namespace

std::string ProgressLog::row(const Progress& progress) {
  constexpr int kDigits = 9;
  std::string text;
  if (lines_since_header_ >= kLinesPerHeader) {
    text = '\n' + fmt::format(kTableRow, "", "time", "nodes", "open", "incumbent", "bound", "gap", "columns", "cuts");
    lines_since_header_ = 0;
  }
  ++lines_since_header_;
  return text + fmt::format(kTableRow, progress.new_solution ? "*" : "", fmt::format("{:.2f}s", progress.seconds),
                            progress.nodes, progress.open_nodes, value_text(progress.objective, kDigits),
                            value_text(progress.bound, kDigits), gap_text(progress.gap), progress.columns,
                            progress.cuts);
}

std::string ProgressLog::message(const std::string& text) {
  ++lines_since_header_;
  return text + '\n';
}

}  // namespace cleave
