#include "backstop.h"

#include <cstdlib>
#include <exception>
#include <string>
#include <utility>
#include <vector>

#include "base/ticker.h"
#include "cleave/error.h"
#include "commands.h"
#include "console.h"
#include "solver/solver.h"

namespace cleave {
namespace {

constexpr double kSecondsBetweenLooks = 0.02;
// With the outputs, a time limit is then kept within half a second, and Ctrl-C within one.
constexpr double kGraceAfterTimeLimit = 0.3;
constexpr double kGraceOtherwise = 0.7;

}  // namespace

Backstop::Backstop(Options& options, const Deadline& deadline, std::function<int(Result)> finish)
    : deadline_(deadline), finish_(std::move(finish)) {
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
  ticker_ = start_ticker(kSecondsBetweenLooks, [this] { look(); });
}

void Backstop::look() {
  if (!deadline_.expired()) return;
  if (!grace_) grace_.emplace(deadline_.remaining() <= 0 ? kGraceAfterTimeLimit : kGraceOtherwise);
  if (!grace_->expired()) return;
  const std::lock_guard lock(mutex_);
  known_.status = stopped_status(deadline_);
  try {
    std::_Exit(finish_(std::move(known_)));
  } catch (const std::exception& error) {
    print_error(error.what());
    std::_Exit(dynamic_cast<const InputError*>(&error) != nullptr ? kExitBadInput : kExitFailure);
  }
}

}  // namespace cleave
