#include "state/monitor.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include <fmt/core.h>

#include "base/ticker.h"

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
  if (!options.on_progress) return;
  ticker_ = start_ticker(1, [this] {
    const std::lock_guard lock(mutex_);
    try {
      if (!failure_) options_.on_progress(update_progress(false));
    } catch (...) {
      failure_ = std::current_exception();
    }
  });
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
  if (bound <= bound_) return;
  bound_ = bound;
  if (history_.empty() || deadline_.elapsed() >= history_.back().seconds + history_spacing_) remember(false);
}

void Monitor::improve(const Incumbent& incumbent) {
  const std::lock_guard lock(mutex_);
  if (best_ && incumbent.value() >= best_->value()) return;
  best_ = incumbent;
  remember(true);
  if (options_.on_solution) options_.on_solution(*progress_.objective, incumbent.values_as_read());
  if (options_.on_progress) options_.on_progress(progress_);
}

void Monitor::add_time(const Timing& timing) {
  const std::lock_guard lock(mutex_);
  for (const auto& [activity, seconds] : timing) {
    if (seconds > 0) timing_[activity] += seconds;
  }
}

void Monitor::report() {
  const std::lock_guard lock(mutex_);
  if (options_.on_progress) options_.on_progress(update_progress(false));
}

double Monitor::bound() {
  const std::lock_guard lock(mutex_);
  return bound_;
}

Monitor::Standing Monitor::standing() {
  const std::lock_guard lock(mutex_);
  return {best_, bound_, tree_nodes_ + engine_nodes_};
}

Timing Monitor::timing() {
  const std::lock_guard lock(mutex_);
  return timing_;
}

std::vector<Progress> Monitor::history() {
  const std::lock_guard lock(mutex_);
  remember(false);
  return history_;
}

const Progress& Monitor::update_progress(bool new_solution) {
  const double objective = best_ ? best_->value() : kInfinity;
  progress_.seconds = deadline_.elapsed();
  progress_.nodes = tree_nodes_ + engine_nodes_;
  progress_.objective = in_model_sense(objective, sign_);
  progress_.bound = in_model_sense(std::min(bound_, objective), sign_);
  progress_.gap = relative_gap(objective, bound_);
  progress_.new_solution = new_solution;
  return progress_;
}

void Monitor::remember(bool new_solution) {
  constexpr int kMostEntries = 600;
  if (count(history_) == kMostEntries) {
    for (int k = 0; k < kMostEntries / 2; ++k) history_[k] = history_[2 * static_cast<std::size_t>(k)];
    history_.resize(kMostEntries / 2);
  }
  history_.push_back(update_progress(new_solution));
  // Early on the bound moves fastest, so the entries are spaced by a share of the time so far.
  history_spacing_ = 0.03 * progress_.seconds;
}

}  // namespace cleave
