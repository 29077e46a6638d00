#include <exception>
#include <filesystem>
#include <utility>

#include "base/ticker.h"
#include "cleave/io.h"
#include "frontend/services.h"
#include "frontend/stored_solution.h"
#include "io/output_file.h"

namespace cleave {

SolutionRefresher::SolutionRefresher(const Model& model, std::string path) : model_(model), path_(std::move(path)) {
  constexpr double kSecondsPerTick = 0.05;
  std::error_code unknown;
  if (path_.empty() || is_standard_output(path_) || std::filesystem::is_other(path_, unknown)) return;
  ticker_ = start_ticker(kSecondsPerTick, [this] { write_waiting(); });
}

SolutionRefresher::~SolutionRefresher() {
  const bool running = ticker_.joinable();
  stop();
  if (running && std::uncaught_exceptions() > 0) write_waiting();
}

void SolutionRefresher::post(double objective, const std::vector<double>& values) {
  const std::lock_guard lock(mutex_);
  waiting_ = Result{.objective = objective, .values = values};
}

void SolutionRefresher::write_waiting() {
  std::unique_lock lock(mutex_);
  const std::optional<Result> newest = std::exchange(waiting_, std::nullopt);
  lock.unlock();
  try {
    if (!newest || !newest->objective) return;
    if (!std::exchange(has_read_file_, true)) stored_ = stored_objective(path_, model_);
    if (!is_better(stored_, *newest->objective, model_)) write_solution(*newest, model_, path_);
  } catch (const std::exception& error) {
    // The disk may have room again by the end, when a failure is an error.
    if (!std::exchange(warned_, true)) print_warning(error.what());
  }
}

}  // namespace cleave
