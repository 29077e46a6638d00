#include "search/monitor.h"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <utility>

#include <fmt/core.h>

namespace cleave {

std::optional<double> in_model_sense(double value, double sign) {
  return std::isfinite(value) ? std::optional(sign * value + 0.0) : std::nullopt;
}

std::optional<double> relative_gap(double objective, double bound) {
  if (!std::isfinite(objective) || !std::isfinite(bound)) return std::nullopt;
  return bound >= objective ? 0 : (objective - bound) / std::max(std::abs(objective), std::abs(bound));
}

Monitor::Monitor(const Options& options, double sign, const Deadline& deadline)
    : options_(options), sign_(sign), deadline_(deadline) {
  if (options.on_progress) ticker_ = std::jthread([this](const std::stop_token& stop) { tick(stop); });
}

void Monitor::tick(const std::stop_token& stop) {
  std::unique_lock lock(mutex_);
  while (!wake_.wait_for(lock, stop, std::chrono::seconds(1), [&] { return stop.stop_requested(); })) {
    try {
      report_locked(false);
    } catch (...) {
      failure_ = std::current_exception();
      return;
    }
  }
}

void Monitor::message(const std::string& line) {
  const std::lock_guard lock(mutex_);
  if (options_.on_message) options_.on_message(line);
}

void Monitor::message_value(const std::string& name, double value) {
  message(fmt::format("{} {:.10g}", name, sign_ * value + 0.0));
}

void Monitor::set_tree(std::int64_t nodes, std::int64_t open_nodes) {
  const std::lock_guard lock(mutex_);
  tree_nodes_ = nodes;
  progress_.open_nodes = open_nodes;
}

void Monitor::set_engine_nodes(std::int64_t nodes) {
  const std::lock_guard lock(mutex_);
  engine_nodes_ = nodes;
}

void Monitor::set_generated(std::int64_t columns, std::int64_t cuts) {
  const std::lock_guard lock(mutex_);
  progress_.columns = columns;
  progress_.cuts = cuts;
}

void Monitor::raise_bound(double bound) {
  const std::lock_guard lock(mutex_);
  if (failure_) std::rethrow_exception(std::exchange(failure_, nullptr));
  bound_ = std::max(bound_, bound);
}

void Monitor::improve_objective(double objective) {
  const std::lock_guard lock(mutex_);
  if (objective >= objective_) return;
  objective_ = objective;
  report_locked(true);
}

double Monitor::bound() {
  const std::lock_guard lock(mutex_);
  return bound_;
}

void Monitor::report() {
  const std::lock_guard lock(mutex_);
  report_locked(false);
}

void Monitor::report_locked(bool new_solution) {
  if (!options_.on_progress) return;
  progress_.seconds = deadline_.elapsed();
  progress_.nodes = tree_nodes_ + engine_nodes_;
  progress_.objective = in_model_sense(objective_, sign_);
  progress_.bound = in_model_sense(std::min(bound_, objective_), sign_);
  progress_.gap = relative_gap(objective_, bound_);
  progress_.new_solution = new_solution;
  options_.on_progress(progress_);
}

}  // namespace cleave
