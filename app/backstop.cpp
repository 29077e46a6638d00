#include "backstop.h"

#include <cstdlib>
#include <exception>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "cleave/error.h"
#include "commands.h"
#include "console.h"

namespace cleave {
namespace {

// With the outputs, a time limit is then kept within half a second, and Ctrl-C within one.
constexpr double kGraceAfterTimeLimit = 0.3;
constexpr double kGraceOtherwise = 0.7;

}  // namespace

std::jthread start_backstop(const RunLimits& limits, std::function<int(Status)> finish) {
  return limits.watch([&limits, finish = std::move(finish), since = std::optional<double>()](Status status) mutable {
    if (!since) since = limits.elapsed();
    if (limits.elapsed() - *since < (status == Status::kTimeLimit ? kGraceAfterTimeLimit : kGraceOtherwise)) return;
    try {
      std::_Exit(finish(status));
    } catch (const std::exception& error) {
      print_error(error.what());
      std::_Exit(dynamic_cast<const InputError*>(&error) != nullptr ? kExitBadInput : kExitFailure);
    }
  });
}

SolveBackstop::SolveBackstop(Options& options, const RunLimits& limits, std::function<int(Result)> finish) {
  known_.method = options.method == Method::kPrice ? Method::kPrice : Method::kCompact;
  options.on_message = [this, next = options.on_message](const std::string& text) {
    const std::lock_guard lock(mutex_);
    if (next) next(text);
  };
  options.on_solution = [this, next = options.on_solution](double objective, const std::vector<double>& values) {
    const std::lock_guard lock(mutex_);
    known_.objective = objective;
    known_.values = values;
    if (next) next(objective, values);
  };
  options.on_progress = [this, next = options.on_progress](const Progress& progress) {
    const std::lock_guard lock(mutex_);
    known_.bound = progress.bound;
    known_.gap = progress.gap;
    known_.nodes = progress.nodes;
    if (progress.columns > 0) known_.method = Method::kPrice;
    if (next) next(progress);
  };
  watcher_ = start_backstop(limits, [this, finish = std::move(finish)](Status /*status*/) {
    mutex_.lock();  // for the rest of the program
    return finish(std::move(known_));
  });
}

}  // namespace cleave
