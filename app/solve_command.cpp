// cleave solve
#include <algorithm>
#include <optional>

#include <fmt/core.h>

#include "cleave/io.h"
#include "cleave/solve.h"
#include "commands.h"
#include "console.h"
#include "io/output_file.h"
#include "model/effort.h"
#include "report/html_report.h"
#include "report/progress_log.h"
#include "report/result_json.h"
#include "signals.h"

namespace cleave {
namespace {

class SolveCommand {
 public:
  explicit SolveCommand(const SolveArguments& arguments)
      : arguments_(arguments),
        has_outputs_(!arguments.solution.empty() || !arguments.json.empty() || !arguments.report.empty()),
        log_path_(is_standard_output(arguments.solution) || is_standard_output(arguments.json) ||
                          is_standard_output(arguments.report)
                      ? "/dev/stderr"
                      : "-") {}

  int run() {
    check_outputs({arguments_.solution, arguments_.json, arguments_.report},
                  {arguments_.model, arguments_.decomposition, arguments_.start, arguments_.settings});
    Model model = read_model(arguments_.model, print_warning);
    const Result result = solve_model(model);
    if (!arguments_.solution.empty()) attempt([&] { write_solution(result, model, arguments_.solution); });
    if (!arguments_.json.empty()) attempt([&] { write_file(arguments_.json, result_json(result, model)); });
    if (model.name.empty()) model.name = std::filesystem::path(arguments_.model).filename();  // the report's title
    if (!arguments_.report.empty()) attempt([&] { write_file(arguments_.report, html_report(model, result)); });
    // Even a quiet run must give its answer somewhere.
    if (!arguments_.quiet || !has_outputs_) log((arguments_.quiet ? "" : "\n") + summary(result));
    if (write_error_) throw InputError(*write_error_);
    return result.status == Status::kInterrupted ? kExitInterrupted : kExitSuccess;
  }

 private:
  Result solve_model(const Model& model) {
    std::optional<Decomposition> decomposition;
    if (!arguments_.decomposition.empty())
      decomposition = read_decomposition(arguments_.decomposition, model, print_warning);
    Options options = arguments_.options;
    if (!arguments_.start.empty()) options.start = read_solution(arguments_.start, model, print_warning);
    options.interrupt = &interrupt_;
    const double reading_seconds = clock_.elapsed();
    options.time_limit = std::max(0.0, options.time_limit - reading_seconds);
    if (!arguments_.quiet) start_log(options, reading_seconds);
    Result result = decomposition ? solve(model, *decomposition, options) : solve(model, options);
    result.seconds = clock_.elapsed();
    result.timing["reading"] = reading_seconds;
    for (Progress& progress : result.history) progress.seconds += reading_seconds;
    return result;
  }

  void start_log(Options& options, double reading_seconds) {
    log(fmt::format("Cleave {}: read {} in {:.2f}s\n", CLEAVE_VERSION, arguments_.model, reading_seconds));
    options.on_message = [this](const std::string& text) { log(table_.message(text)); };
    options.on_progress = [this, reading_seconds](Progress progress) {
      progress.seconds += reading_seconds;
      log(table_.row(progress));
    };
  }

  // One output's failure costs none of the others; it is reported at the end.
  template <typename Write>
  void attempt(const Write& write) {
    try {
      write();
    } catch (const InputError& error) {
      if (!write_error_) write_error_ = error.what();
      if (!has_outputs_) interrupt_ = true;  // nobody is left to hear the answer
    }
  }

  void log(const std::string& text) {
    attempt([&] { write_file(log_path_, text); });
  }

  const SolveArguments& arguments_;
  const Deadline clock_;
  std::atomic<bool>& interrupt_ = catch_interrupts();
  const bool has_outputs_;
  const std::filesystem::path log_path_;
  ProgressLog table_;
  std::optional<std::string> write_error_;
};

}  // namespace

int run_solve(const SolveArguments& arguments) { return SolveCommand(arguments).run(); }

}  // namespace cleave
