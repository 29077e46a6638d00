// cleave solve
#include <algorithm>
#include <filesystem>
#include <functional>
#include <optional>
#include <utility>

#include <fmt/core.h>

#include "backstop.h"
#include "base/effort.h"
#include "base/memory_watch.h"
#include "cleave/io.h"
#include "cleave/solve.h"
#include "commands.h"
#include "console.h"
#include "io/formats.h"
#include "io/output_file.h"
#include "model/model_size.h"
#include "report/html_report.h"
#include "report/progress_log.h"
#include "report/result_json.h"
#include "signals.h"
#include "solution_refresher.h"
#include "solver/solver.h"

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
    const Options& options = arguments_.options;
    // A checkpoint alone may replace the one that is resumed.
    check_outputs({arguments_.solution, arguments_.json, arguments_.report}, {options.resume});
    check_outputs({arguments_.solution, arguments_.json, arguments_.report, options.checkpoint},
                  {arguments_.model, arguments_.decomposition, arguments_.start, arguments_.settings});
    return finish(read_and_solve());
  }

 private:
  int finish(const Result& result) {
    if (!arguments_.solution.empty() && !keeps_solution_file_)
      attempt([&] { write_solution(result, model_, arguments_.solution); });
    if (!arguments_.json.empty()) attempt([&] { write_file(arguments_.json, result_json(result, model_)); });
    if (!arguments_.report.empty()) attempt([&] { write_file(arguments_.report, html_report(model_, result)); });
    // Even a quiet run must give its answer somewhere.
    if (!arguments_.quiet || !has_outputs_) log((arguments_.quiet ? "" : "\n") + summary(result));
    if (!result.checkpoint_error.empty()) throw InputError(result.checkpoint_error);
    if (write_error_) throw InputError(*write_error_);
    if (result.status == Status::kNumericalTrouble) {
      print_warning(
          "numerical trouble kept the search from a proof; units that bring the coefficients nearer 1 may help");
      return kExitFailure;
    }
    return result.status == Status::kInterrupted ? kExitInterrupted : kExitSuccess;
  }

  TextFile open(const std::string& path) const { return {path, print_warning, deadline_}; }

  Result read_and_solve() {
    try {
      model_ = parse_model(open(arguments_.model));
      if (model_.name.empty()) model_.name = std::filesystem::path(arguments_.model).filename();  // the report's title
      return solve_model();
    } catch (const ReadingStopped&) {
      Result result = cut_short({.status = stopped_status(deadline_)}, "stopped while reading");
      result.timing["reading"] = result.seconds;
      return result;
    }
  }

  // Completes the result of a run that the solver has not ended. If it has no solution, an earlier one stays.
  Result cut_short(Result result, const std::string& warning) {
    std::error_code ignored;
    keeps_solution_file_ = !result.objective && !is_standard_output(arguments_.solution) &&
                           std::filesystem::is_regular_file(arguments_.solution, ignored);
    print_warning(warning + (keeps_solution_file_ ? "; " + arguments_.solution + " is left as it was" : ""));
    result.model = size_of(model_);
    result.seconds = deadline_.elapsed();
    return result;
  }

  Result solve_model() {
    Decomposition decomposition;
    if (!arguments_.decomposition.empty()) decomposition = parse_decomposition(open(arguments_.decomposition), model_);
    Options options = arguments_.options;
    if (!arguments_.start.empty()) options.start = parse_solution(open(arguments_.start), model_);
    options.interrupt = &interrupt_;
    const double reading_seconds = deadline_.elapsed();
    options.time_limit = std::max(0.0, options.time_limit - reading_seconds);
    if (!arguments_.quiet) start_log(options, reading_seconds);
    Result result = solve_watched(decomposition, std::move(options));
    result.seconds = deadline_.elapsed();
    result.timing["reading"] = reading_seconds;
    for (Progress& progress : result.history) progress.seconds += reading_seconds;
    return result;
  }

  Result solve_watched(const Decomposition& decomposition, Options options) {
    std::optional<SolutionRefresher> refresher;
    if (SolutionRefresher::can_refresh(arguments_.solution)) {
      options.on_solution = std::bind_front(&SolutionRefresher::post, &refresher.emplace(model_, arguments_.solution));
    }
    std::optional<Backstop> backstop;
    // Only the solver has a checkpoint or the root's figures, so those are worth waiting for.
    if (options.checkpoint.empty() && !options.root_only) {
      backstop.emplace(options, deadline_, [&](Result known) {
        refresher.reset();
        return finish(cut_short(std::move(known), "a long step was abandoned, so the result lacks details"));
      });
    }
    return solve(model_, decomposition, options);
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
  std::atomic<bool>& interrupt_ = catch_interrupts();
  const MemoryWatch memory_{arguments_.options.memory_limit};  // for reading and the backstop
  const Deadline deadline_{arguments_.options.time_limit, &interrupt_, &memory_.exhausted()};
  const bool has_outputs_;
  const std::filesystem::path log_path_;
  Model model_;
  bool keeps_solution_file_ = false;
  ProgressLog table_;
  std::optional<std::string> write_error_;
};

}  // namespace

int run_solve(const SolveArguments& arguments) { return SolveCommand(arguments).run(); }

}  // namespace cleave
