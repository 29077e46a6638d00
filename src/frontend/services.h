// What the command line and the Python bindings need beyond the public API: running under the user's limits, and
// treating the user's files with care. It is not public because it holds these two programs' policies, which may
// change. It shows only public types.
#pragma once

#include <functional>
#include <initializer_list>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <thread>
#include <vector>

#include "cleave/io.h"
#include "cleave/result.h"
#include "cleave/tighten.h"

namespace cleave {

// Limits

// The time limit, the memory limit and the interruption of `options`, from before the input is read.
class RunLimits {
 public:
  explicit RunLimits(const Options& options);
  ~RunLimits();

  double elapsed() const;
  double remaining() const;  // 0 or more
  // kTimeLimit, kMemoryLimit or kInterrupted, once one applies.
  std::optional<Status> reached() const;

  // As in cleave/io.h, but empty if a limit is reached first. A small file is read whatever the limits.
  std::optional<Model> read_model(const std::string& path, const WarningHandler& warn) const;
  std::optional<Decomposition> read_decomposition(const std::string& path, const Model& model,
                                                  const WarningHandler& warn) const;
  std::optional<std::vector<double>> read_solution(const std::string& path, const Model& model,
                                                   const WarningHandler& warn) const;

  // Completes `known` for a run that a limit has ended outside the solver.
  Result stopped_result(const Model& model, Result known = {}) const;
  // Calls `act` on a thread of its own, and again and again while a limit is reached, until the thread is destroyed.
  std::jthread watch(std::function<void(Status)> act) const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

// Input

// Makes a caller's arrays mean what a file would: adds up a row's repeated terms, and makes bounds and sides of 1e20 or
// more infinite. Throws InputError if the model is then invalid.
void tidy_model(Model& model);

// Throws InputError for an option or setting that `solve` would refuse.
void check_options(const Options& options);

// Calls `apply` for each line "NAME = VALUE". A word that begins with # starts a comment. Any InputError, also one from
// `apply`, names the file and the line.
void read_settings_file(const std::string& path,
                        const std::function<void(const std::string& name, const std::string& value)>& apply);

// For messages: the word in quotes, and "; did you mean 'x'?" or nothing.
std::string in_quotes(std::string_view word);
std::string did_you_mean(std::string_view mistyped, const std::vector<std::string>& words);

// Output. "-" is standard output, an empty name is a file that was not asked for, and a failure throws InputError.

// To standard error.
void print_warning(const std::string& text);

// The text of a solve's message if that is a warning, which even a quiet run shows.
std::optional<std::string> as_warning(const std::string& message);

// Refuses an output that cannot be written, or that would replace an input or another output.
void check_outputs(std::initializer_list<std::string> outputs, std::initializer_list<std::string> inputs);

// Where a log can go beside these outputs: standard output, unless one of them takes it.
std::string log_destination(std::initializer_list<std::string> outputs);

void write_text(const std::string& path, std::string_view text);

struct ResultFiles {
  std::string solution;
  std::string json;
  std::string report;
};

// As `check_outputs`, for a solve.
void check_result_files(const ResultFiles& files, const Options& options, std::initializer_list<std::string> inputs);

// If one file fails, the others are still written. An earlier solution file stays as it was after a stop without a
// solution. It is copied to a nearby name after a proof that there is no optimum, or if it is better than this result.
void write_result_files(const ResultFiles& files, const Model& model, const Result& result, const WarningHandler& warn);

// Treats an earlier output as `write_result_files` does, if this one has no bound or was stopped. Returns whether it
// wrote.
bool write_tightened(const Tightened& tightened, std::optional<Status> stop, const std::string& path,
                     const WarningHandler& warn);

// For a file whose name the user did not choose: one with other content is first copied to a nearby name.
void write_companion(const Decomposition& decomposition, const Model& model, const std::string& path,
                     const WarningHandler& warn);

// Keeps the solution file up to date while the search runs, so that a killed run leaves its best, or a better one that
// the file held before. A thread of its own writes, since a disk can be slower than the solutions come. It ignores
// standard output, a pipe or a device.
class SolutionRefresher {
 public:
  SolutionRefresher(const Model& model, std::string path);
  // If the solve has thrown, no later write will come, so it writes what is still waiting.
  ~SolutionRefresher();

  void post(double objective, const std::vector<double>& values);
  void stop() { ticker_ = {}; }

 private:
  void write_waiting();

  const Model& model_;
  std::string path_;
  std::mutex mutex_;
  std::optional<Result> waiting_;
  bool has_read_file_ = false;
  std::optional<double> stored_;  // the objective of what the file held before this run
  bool warned_ = false;
  std::jthread ticker_;
};

// The table that a person watches during a solve, with one row for each snapshot. Each function returns whole lines.
// The header returns before it would scroll out of sight.
class ProgressLog {
 public:
  std::string row(const Progress& progress);
  std::string message(const std::string& text);

 private:
  static constexpr int kLinesPerHeader = 20;

  int lines_since_header_ = kLinesPerHeader;
};

}  // namespace cleave
