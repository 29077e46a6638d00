// cleave detect
#include <algorithm>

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
#include "report/result_json.h"
#include "signals.h"

namespace cleave {
namespace {

std::string counted(int number, const char* noun) {
  return fmt::format("{} {}{}", number, noun, number == 1 ? "" : "s");
}

std::string describe(const DetectedDecomposition& candidate) {
  const DecompositionSize& size = candidate.size;
  return fmt::format("{} ({} distinct), {}, {}\n  {}\n", counted(size.blocks, "block"), size.distinct_blocks,
                     counted(size.master_rows, "master row"), counted(size.linking_variables, "linking variable"),
                     candidate.explanation);
}

std::string describe(const Detection& detection) {
  std::string text;
  for (const DetectedDecomposition& candidate : detection.candidates) {
    text += (text.empty() ? "Best: " : "Also: ") + describe(candidate);
  }
  const char* outlook = detection.verdict == Verdict::kClear    ? "should be the faster method"
                        : detection.verdict == Verdict::kUnsure ? "may or may not be the faster method"
                                                                : "is unlikely to pay";
  return text + fmt::format("Branch-and-price {}, because {}.\n", outlook, detection.reason);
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
  check_outputs({arguments.decomposition, arguments.json}, {arguments.model});
  const Model model = read_model(arguments.model, print_warning);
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
  const auto takes_output = [](const std::string& path) { return !path.empty() && is_standard_output(path); };
  write_file(takes_output(arguments.decomposition) || takes_output(arguments.json) ? "/dev/stderr" : "-",
             describe(detection));
  return kExitSuccess;
}

}  // namespace cleave
