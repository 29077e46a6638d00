// cleave detect
#include <algorithm>
#include <array>
#include <filesystem>

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include "cleave/io.h"
#include "commands.h"
#include "console.h"
#include "detect/detect.h"
#include "detect/proposal.h"
#include "io/output_file.h"
#include "model/model_size.h"
#include "model/validation.h"
#include "reformulation/reformulation.h"
#include "report/html_report.h"
#include "report/result_json.h"
#include "report/wording.h"
#include "signals.h"

namespace cleave {
namespace {

std::string verdict_text(const Detection& detection) {
  const char* outlook = detection.verdict == Verdict::kClear    ? "should be the faster method"
                        : detection.verdict == Verdict::kUnsure ? "may or may not be the faster method"
                                                                : "is unlikely to pay";
  return fmt::format("Branch-and-price {}, because {}.", outlook, detection.reason);
}

std::string describe(const Detection& detection) {
  std::string text;
  for (const DetectedDecomposition& candidate : detection.candidates) {
    text +=
        fmt::format("{}: {}\n  {}\n", text.empty() ? "Best" : "Also", size_text(candidate.size), candidate.explanation);
  }
  return text + verdict_text(detection) + '\n';
}

std::string detection_report(const Detection& detection, const Model& model) {
  std::vector<ReportedCandidate> candidates;
  candidates.reserve(detection.candidates.size());
  for (const DetectedDecomposition& candidate : detection.candidates) {
    candidates.push_back({candidate.decomposition, candidate.size, candidate.explanation});
  }
  return html_detection_report(model, candidates, verdict_text(detection));
}

// The fields that it shares with the result file of `solve`.
std::string detection_json(const Detection& detection, const ModelSize& model_size) {
  Result result{.model = model_size};
  if (detection.verdict != Verdict::kNotWorthIt) result.decomposition = detection.candidates.front().size;
  const auto all = nlohmann::ordered_json::parse(result_json(result));
  nlohmann::ordered_json json;
  for (const char* field : {"format", "model", "decomposition"}) json[field] = all.at(field);
  return json.dump(2) + '\n';
}

}  // namespace

int run_detect(const DetectArguments& arguments) {
  const Deadline deadline(kInfinity, &catch_interrupts());
  check_outputs({arguments.decomposition, arguments.json, arguments.report}, {arguments.model});
  Model model = read_model(arguments.model, print_warning);
  validate(model);
  Mip mip = to_mip(model);
  const ModelSize model_size = size_of(model);
  Detection detection = detect(mip, deadline);
  if (deadline.interrupted()) return kExitInterrupted;

  Decomposition best;
  if (!detection.candidates.empty()) {
    best = detection.candidates.front().decomposition;
    // Detection only estimates which blocks are identical.
    if (const auto exact = reformulate(std::move(mip), best, true)) detection.candidates.front().size = exact->size;
  }
  if (!arguments.decomposition.empty()) write_decomposition(best, model, arguments.decomposition);
  if (!arguments.json.empty()) write_file(arguments.json, detection_json(detection, model_size));
  if (model.name.empty()) model.name = std::filesystem::path(arguments.model).filename();  // the report's title
  if (!arguments.report.empty()) write_file(arguments.report, detection_report(detection, model));
  const auto takes_output = [](const std::string& path) { return !path.empty() && is_standard_output(path); };
  const bool taken =
      std::ranges::any_of(std::array{arguments.decomposition, arguments.json, arguments.report}, takes_output);
  write_file(taken ? "/dev/stderr" : "-", describe(detection));
  return kExitSuccess;
}

}  // namespace cleave
