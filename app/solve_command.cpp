// cleave solve
#include <filesystem>
#include <functional>
#include <optional>
#include <utility>

#include <fmt/core.h>

#include "backstop.h"
#include "cleave/report.h"
#include "cleave/solve.h"
#include "commands.h"
#include "frontend/services.h"
#include "signals.h"

namespace cleave {
namespace {

Options with_interrupt(Options options, const std::atomic<bool>& interrupt) {
  options.interrupt = &interrupt;
  return options;
}

class SolveCommand {
 public:
  explicit SolveCommand(const SolveArguments& arguments)
      : arguments_(arguments),
        files_(arguments.outputs),
        has_outputs_(!files_.solution.empty() || !files_.json.empty() || !files_.report.empty()),
        log_path_(log_destination({files_.solution, files_.json, files_.report})) {}

  int run() {
    check_result_files(files_, options_,
                       {arguments_.model, arguments_.decomposition, arguments_.start, arguments_.settings});
    if (read_inputs()) return finish(solve_model());
    print_warning("stopped while reading");
    return finish(limits_.stopped_result(model_, {.timing = {{"reading", limits_.elapsed()}}}));
  }

 private:
  int finish(const Result& result) {
    attempt([&] { write_result_files(files_, model_, result, print_warning); });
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

  // False if a limit is reached first.
  bool read_inputs() {
    const auto take = [](auto read, auto& target) {
      if (read) target = std::move(*read);
      return read.has_value();
    };
    const std::string& blocks = arguments_.decomposition;
    const std::string& start = arguments_.start;
    if (!take(limits_.read_model(arguments_.model, print_warning), model_)) return false;
    if (model_.name.empty()) model_.name = std::filesystem::path(arguments_.model).filename();  // the report's title
    return (blocks.empty() || take(limits_.read_decomposition(blocks, model_, print_warning), decomposition_)) &&
           (start.empty() || take(limits_.read_solution(start, model_, print_warning), options_.start));
  }

  Result solve_model() {
    const double reading_seconds = limits_.elapsed();
    options_.time_limit = limits_.remaining();
    options_.on_message = std::bind_front(&SolveCommand::show_message, this);
    if (!arguments_.quiet) start_log(options_, reading_seconds);
    Result result = solve_watched(std::move(options_));
    result.seconds = limits_.elapsed();
    result.timing["reading"] = reading_seconds;
    for (Progress& progress : result.history) progress.seconds += reading_seconds;
    return result;
  }

  Result solve_watched(Options options) {
    SolutionRefresher refresher(model_, files_.solution);
    if (!files_.solution.empty()) options.on_solution = std::bind_front(&SolutionRefresher::post, &refresher);
    std::optional<SolveBackstop> backstop;
    // Only the solver has a checkpoint or the root's figures, so those are worth waiting for.
    if (options.checkpoint.empty() && !options.root_only) {
      backstop.emplace(options, limits_, [&](Result known) {
        refresher.stop();
        print_warning("a long step was abandoned, so the result lacks details");
        return finish(limits_.stopped_result(model_, std::move(known)));
      });
    }
    return solve(model_, decomposition_, options);
  }

  void show_message(const std::string& text) {
    if (const std::optional<std::string> warning = as_warning(text)) return print_warning(*warning);
    if (!arguments_.quiet) log(table_.message(text));
  }

  void start_log(Options& options, double reading_seconds) {
    log(fmt::format("Cleave {}: read {} in {:.2f}s\n", CLEAVE_VERSION, arguments_.model, reading_seconds));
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
    attempt([&] { write_text(log_path_, text); });
  }

  const SolveArguments& arguments_;
  const ResultFiles& files_;
  std::atomic<bool>& interrupt_ = catch_interrupts();
  Options options_ = with_interrupt(arguments_.options, interrupt_);
  const RunLimits limits_{options_};
  const bool has_outputs_;
  const std::string log_path_;
  Model model_;
  Decomposition decomposition_;
  ProgressLog table_;
  std::optional<std::string> write_error_;
};

}  // namespace

int run_solve(const SolveArguments& arguments) { return SolveCommand(arguments).run(); }

}  // namespace cleave
