// cleave detect
#include <filesystem>
#include <optional>

#include "backstop.h"
#include "cleave/detect.h"
#include "cleave/report.h"
#include "commands.h"
#include "console.h"
#include "frontend/services.h"
#include "signals.h"

namespace cleave {
namespace {

int end_detection(Status status) {
  if (status == Status::kInterrupted) return kExitInterrupted;
  print_error("out of memory");
  return kExitFailure;
}

}  // namespace

int run_detect(const DetectArguments& arguments) {
  const Options options{.interrupt = &catch_interrupts()};
  const RunLimits limits(options);
  check_outputs({arguments.decomposition, arguments.json, arguments.report}, {arguments.model});
  std::jthread backstop = start_backstop(limits, end_detection);
  std::optional<Model> model = limits.read_model(arguments.model, print_warning);
  const Structure structure = model ? detect_structure(*model, options) : Structure{};
  const std::optional<Status> stop = limits.reached();
  if (stop || !model) return end_detection(stop.value_or(Status::kInterrupted));
  backstop = {};

  const Decomposition best =
      structure.candidates.empty() ? Decomposition{} : structure.candidates.front().decomposition;
  if (!arguments.decomposition.empty()) write_decomposition(best, *model, arguments.decomposition);
  if (!arguments.json.empty()) write_text(arguments.json, result_json(structure, *model));
  if (model->name.empty()) model->name = std::filesystem::path(arguments.model).filename();  // the report's title
  if (!arguments.report.empty()) write_text(arguments.report, html_report(*model, structure));
  write_text(log_destination({arguments.decomposition, arguments.json, arguments.report}), summary(structure));
  return kExitSuccess;
}

}  // namespace cleave
