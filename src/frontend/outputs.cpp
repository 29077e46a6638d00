#include <algorithm>
#include <cstdio>

#include <fmt/core.h>

#include "cleave/report.h"
#include "frontend/services.h"
#include "frontend/stored_solution.h"
#include "io/formats.h"
#include "io/output_file.h"
#include "solver/solver.h"

namespace cleave {
namespace {

// False also for a file that cannot be read as text.
bool has_text(const std::string& path, std::string_view text) {
  try {
    return TextFile(path, {}).text() == text;
  } catch (const InputError&) {
    return false;
  }
}

void back_up(const std::string& path, const WarningHandler& warn) {
  if (has_content(path)) warn(fmt::format("the earlier {} is kept as {}", path, keep_copy(path).string()));
}

// Anything but the note that an earlier run found none.
bool may_hold_solution(const std::string& path) {
  return has_content(path) && !has_text(path, solution_text({.status = Status::kInfeasible}, {})) &&
         !has_text(path, solution_text({}, {}));
}

void write_solution_file(const std::string& path, const Model& model, const Result& result,
                         const WarningHandler& warn) {
  if (!result.objective && may_hold_solution(path)) {
    if (result.status != Status::kInfeasible && result.status != Status::kUnbounded) {
      return warn(fmt::format("no solution was found, so {} is left as it was", path));
    }
    back_up(path, warn);
  } else if (result.objective && is_better(stored_objective(path, model), *result.objective, model)) {
    warn(fmt::format("the earlier {} is a better solution, and is kept as {}", path, keep_copy(path).string()));
  }
  write_solution(result, model, path);
}

}  // namespace

void print_warning(const std::string& text) { std::fprintf(stderr, "warning: %s\n", text.c_str()); }

std::optional<std::string> as_warning(const std::string& message) {
  if (!message.starts_with(kWarningPrefix)) return std::nullopt;
  return message.substr(kWarningPrefix.size());
}

void check_outputs(std::initializer_list<std::string> outputs, std::initializer_list<std::string> inputs) {
  for (const std::string& output : outputs) {
    if (output.empty()) continue;
    for (const std::string& input : inputs) {
      if (would_replace(output, input)) throw InputError(output + ": this is an input, so it cannot be an output too");
    }
    for (const std::string& other : outputs) {
      if (&other != &output && would_replace(output, other))
        throw InputError(output + ": two outputs cannot share one file");
    }
    check_writable(output);
  }
}

std::string log_destination(std::initializer_list<std::string> outputs) {
  return std::ranges::any_of(outputs, is_standard_output) ? "/dev/stderr" : "-";
}

void write_text(const std::string& path, std::string_view text) { write_file(path, text); }

void check_result_files(const ResultFiles& files, const Options& options, std::initializer_list<std::string> inputs) {
  // A checkpoint alone may replace the one that is resumed.
  check_outputs({files.solution, files.json, files.report}, {options.resume});
  check_outputs({files.solution, files.json, files.report, options.checkpoint}, inputs);
}

void write_result_files(const ResultFiles& files, const Model& model, const Result& result,
                        const WarningHandler& warn) {
  std::optional<std::string> failure;
  const auto attempt = [&](const std::string& path, const auto& write) {
    try {
      if (!path.empty()) write();
    } catch (const InputError& error) {
      if (!failure) failure = error.what();
    }
  };
  attempt(files.solution, [&] { write_solution_file(files.solution, model, result, warn); });
  attempt(files.json, [&] { write_file(files.json, result_json(result, model)); });
  attempt(files.report, [&] { write_file(files.report, html_report(model, result)); });
  if (failure) throw InputError(*failure);
}

bool write_tightened(const Tightened& tightened, std::optional<Status> stop, const std::string& path,
                     const WarningHandler& warn) {
  const bool interrupted = stop == Status::kInterrupted;
  if (stop && tightened.cuts == 0 && (interrupted || has_content(path))) {
    warn(fmt::format("stopped before there were cuts, so {} is {}", path,
                     has_content(path) ? "left as it was" : "not written"));
    return false;
  }
  if (stop || !tightened.bound) back_up(path, warn);
  write_model(tightened.model, path, warn);
  return true;
}

void write_companion(const Decomposition& decomposition, const Model& model, const std::string& path,
                     const WarningHandler& warn) {
  const std::string text = decomposition_text(decomposition, model);
  if (has_content(path) && !has_text(path, text)) back_up(path, warn);
  write_file(path, text);
}

}  // namespace cleave
