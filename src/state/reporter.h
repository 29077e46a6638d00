// Tells the caller how a solve is going, and keeps its history. It reports each second, so that the log never falls
// silent. No decision of the search reads it.
#pragma once

#include <cstdint>
#include <exception>
#include <mutex>
#include <optional>
#include <string>
#include <thread>
#include <vector>

#include "base/effort.h"
#include "cleave/options.h"
#include "state/profile.h"

namespace cleave {

// `value` is one of the minimised objective; `sign` turns it into the model's sense. Empty if it is infinite.
std::optional<double> in_model_sense(double value, double sign);

std::optional<double> relative_gap(double objective, double bound);

// Takes values of the minimised objective. Any thread may call it.
class Reporter {
 public:
  Reporter(const Options& options, double sign, const Deadline& deadline);

  void message(const std::string& line);
  // "NAME VALUE" in the model's sense.
  void message_value(const std::string& name, double value);
  void show_solution(double value, const std::vector<double>& values_as_read);
  // Also throws what a callback has thrown on the reporter's own thread.
  void show_bound(double bound);
  void show_nodes(std::int64_t nodes);
  void show_tree(std::int64_t open_nodes, std::int64_t columns, std::int64_t cuts);
  // Calls `on_progress` now.
  void report();

  void add(const Profile& profile);
  void add_seconds(const std::string& activity, double seconds) { add({{{activity, seconds}}}); }
  Profile profile();
  // Ends with the present.
  std::vector<Progress> history();

 private:
  const Progress& update_progress(bool new_solution);
  void remember(bool new_solution);

  const Options& options_;
  double sign_;
  Deadline deadline_;
  std::mutex mutex_;
  Progress progress_;
  double objective_ = kInfinity;
  double bound_ = -kInfinity;
  Profile profile_;
  std::vector<Progress> history_;
  double history_spacing_ = 0;  // in seconds, between two bounds
  std::exception_ptr failure_;
  std::jthread ticker_;
};

}  // namespace cleave
