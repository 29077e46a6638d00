#include <algorithm>
#include <type_traits>
#include <utility>

#include "base/effort.h"
#include "base/memory_watch.h"
#include "base/ticker.h"
#include "frontend/services.h"
#include "io/formats.h"
#include "model/model_size.h"
#include "state/stop_rule.h"

namespace cleave {
namespace {

template <typename Read>
std::optional<std::invoke_result_t<Read>> unless_stopped(const Read& read) {
  try {
    return read();
  } catch (const ReadingStopped&) {
    return std::nullopt;
  }
}

}  // namespace

struct RunLimits::State {
  explicit State(const Options& options)
      : memory(options.memory_limit), deadline(options.time_limit, options.interrupt, &memory.exhausted()) {}

  MemoryWatch memory;
  Deadline deadline;
};

RunLimits::RunLimits(const Options& options) : state_(std::make_unique<State>(options)) {}
RunLimits::~RunLimits() = default;

double RunLimits::elapsed() const { return state_->deadline.elapsed(); }
double RunLimits::remaining() const { return std::max(0.0, state_->deadline.remaining()); }

std::optional<Status> RunLimits::reached() const {
  if (!state_->deadline.expired()) return std::nullopt;
  return stopped_status(state_->deadline);
}

std::optional<Model> RunLimits::read_model(const std::string& path, const WarningHandler& warn) const {
  return unless_stopped([&] { return parse_model(TextFile(path, warn, state_->deadline)); });
}

std::optional<Decomposition> RunLimits::read_decomposition(const std::string& path, const Model& model,
                                                           const WarningHandler& warn) const {
  return unless_stopped([&] { return parse_decomposition(TextFile(path, warn, state_->deadline), model); });
}

std::optional<std::vector<double>> RunLimits::read_solution(const std::string& path, const Model& model,
                                                            const WarningHandler& warn) const {
  return unless_stopped([&] { return parse_solution(TextFile(path, warn, state_->deadline), model); });
}

Result RunLimits::stopped_result(const Model& model, Result known) const {
  known.status = stopped_status(state_->deadline);
  known.model = size_of(model);
  known.seconds = elapsed();
  return known;
}

std::jthread RunLimits::watch(std::function<void(Status)> act) const {
  constexpr double kSecondsBetweenLooks = 0.02;
  return start_ticker(kSecondsBetweenLooks, [this, act = std::move(act)] {
    if (const std::optional<Status> status = reached()) act(*status);
  });
}

}  // namespace cleave
