// Tells the caller how a solve is going, and keeps its history. It reports each second, so that the log never falls
// silent.
#pragma once

#include <cstdint>
#include <exception>
#include <map>
#include <mutex>
#include <optional>
#include <string>
#include <thread>
#include <vector>

#include "base/effort.h"
#include "cleave/options.h"
#include "state/incumbent.h"

namespace cleave {

// `value` is one of the minimised objective; `sign` turns it into the model's sense. Empty if it is infinite.
std::optional<double> in_model_sense(double value, double sign);

std::optional<double> relative_gap(double objective, double bound);

// Seconds by activity, as in `Result::timing`.
using Timing = std::map<std::string, double>;

// Takes values of the minimised objective. Any thread may call it.
class Monitor {
 public:
  // What is known at one moment.
  struct Standing {
    std::optional<Incumbent> best;
    double bound = -kInfinity;  // on the solutions that beat `best`
    std::int64_t nodes = 0;
  };

  Monitor(const Options& options, double sign, const Deadline& deadline);

  void message(const std::string& line);
  // "NAME VALUE" in the model's sense.
  void message_value(const std::string& name, double value);
  void set_tree(std::int64_t nodes, std::int64_t open_nodes);
  // The nodes of the compact method, which count on top of the tree's.
  void set_engine_nodes(std::int64_t nodes);
  void set_generated(std::int64_t columns, std::int64_t cuts);
  // These two ignore what is no better than the last.
  void raise_bound(double bound);
  void improve(const Incumbent& incumbent);
  void add_time(const Timing& timing);
  void report();

  double bound();
  Standing standing();
  Timing timing();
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
  std::int64_t tree_nodes_ = 0;
  std::int64_t engine_nodes_ = 0;
  std::optional<Incumbent> best_;
  double bound_ = -kInfinity;
  Timing timing_;
  std::vector<Progress> history_;
  double history_spacing_ = 0;  // in seconds, between two bounds
  std::exception_ptr failure_;  // of a callback on the ticking thread, to be thrown on the solver's
  std::jthread ticker_;
};

}  // namespace cleave
