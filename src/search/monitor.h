// Tells the caller how a solve is going. A thread of its own reports each second, so that the log never falls silent,
// however long one LP or pricing call takes.
#pragma once

#include <condition_variable>
#include <cstdint>
#include <exception>
#include <mutex>
#include <optional>
#include <string>
#include <thread>

#include "cleave/options.h"
#include "model/effort.h"

namespace cleave {

// `value` is one of the minimised objective; `sign` turns it into the model's sense. Empty if it is infinite.
std::optional<double> in_model_sense(double value, double sign);

std::optional<double> relative_gap(double objective, double bound);

// Takes values of the minimised objective. Any thread may call it.
class Monitor {
 public:
  Monitor(const Options& options, double sign, const Deadline& deadline);

  void message(const std::string& line);
  // "NAME VALUE" in the model's sense.
  void message_value(const std::string& name, double value);
  void set_tree(std::int64_t nodes, std::int64_t open_nodes);
  // The nodes of the compact method, which count on top of the tree's.
  void set_engine_nodes(std::int64_t nodes);
  void set_generated(std::int64_t columns, std::int64_t cuts);
  // These two ignore values that are no better than the last.
  void raise_bound(double bound);
  void improve_objective(double objective);
  double bound();
  void report();

 private:
  void tick(const std::stop_token& stop);
  void report_locked(bool new_solution);

  const Options& options_;
  double sign_;
  Deadline deadline_;
  std::mutex mutex_;
  Progress progress_;
  std::int64_t tree_nodes_ = 0;
  std::int64_t engine_nodes_ = 0;
  double objective_ = kInfinity;
  double bound_ = -kInfinity;
  std::exception_ptr failure_;  // of a callback on the ticking thread, to be thrown on the solver's
  std::condition_variable_any wake_;
  std::jthread ticker_;
};

}  // namespace cleave
