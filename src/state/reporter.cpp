#include "state/reporter.h"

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

Reporter::Reporter(const Options& options, double sign, const Deadline& deadline)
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

void Reporter::message(const std::string& line) {
  const std::lock_guard lock(mutex_);
  if (options_.on_message) options_.on_message(line);
}

void Reporter::message_value(const std::string& name, double value) {
  message(fmt::format("{} {:.10g}", name, sign_ * value + 0.0));
}

void Reporter::show_solution(double value, const std::vector<double>& values_as_read) {
  const std::lock_guard lock(mutex_);
  objective_ = value;
  remember(true);
  if (options_.on_solution) options_.on_solution(*progress_.objective, values_as_read);
  if (options_.on_progress) options_.on_progress(progress_);
}

void Reporter::show_bound(double bound) {
  const std::lock_guard lock(mutex_);
  if (failure_) std::rethrow_exception(std::exchange(failure_, nullptr));
  if (std::exchange(bound_, bound) == bound) return;
  if (history_.empty() || deadline_.elapsed() >= history_.back().seconds + history_spacing_) remember(false);
}

void Reporter::show_nodes(std::int64_t nodes) {
  const std::lock_guard lock(mutex_);
  progress_.nodes = nodes;
}

void Reporter::show_tree(std::int64_t open_nodes, std::int64_t columns, std::int64_t cuts) {
  const std::lock_guard lock(mutex_);
  progress_.open_nodes = open_nodes;
  progress_.columns = columns;
  progress_.cuts = cuts;
}

void Reporter::report() {
  const std::lock_guard lock(mutex_);
  if (options_.on_progress) options_.on_progress(update_progress(false));
}

void Reporter::add(const Profile& profile) {
  const std::lock_guard lock(mutex_);
  profile_ += profile;
}

Profile Reporter::profile() {
  const std::lock_guard lock(mutex_);
  return profile_;
}

std::vector<Progress> Reporter::history() {
  const std::lock_guard lock(mutex_);
  remember(false);
  return history_;
}

const Progress& Reporter::update_progress(bool new_solution) {
  progress_.seconds = deadline_.elapsed();
  progress_.objective = in_model_sense(objective_, sign_);
  progress_.bound = in_model_sense(std::min(bound_, objective_), sign_);
  progress_.gap = relative_gap(objective_, bound_);
  progress_.new_solution = new_solution;
  return progress_;
}

void Reporter::remember(bool new_solution) {
  constexpr int kMostEntries = 600;
  if (count(history_) == kMostEntries) {
    for (int k = 0; k < kMostEntries / 2; ++k) history_[k] = history_[2 * static_cast<std::size_t>(k)];
    history_.resize(kMostEntries / 2);
  }
  history_.push_back(update_progress(new_solution));
  // Early on the bound moves fastest, so the entries are spaced by a share of the time so far.
  constexpr double kSpacing = 0.03;
  history_spacing_ = kSpacing * progress_.seconds;
}

}  // namespace cleave
