// What a caller can ask of a solve.
#pragma once

#include <atomic>
#include <cstdint>
#include <functional>
#include <limits>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "cleave/model.h"
#include "cleave/pricer.h"

namespace cleave {

enum class Method {
  kAuto,
  kPrice,    // branch-price-and-cut
  kCompact,  // branch-and-cut on the model as given
};

// A snapshot of a running solve. Values are in the model's own sense.
struct Progress {
  double seconds = 0;
  std::int64_t nodes = 0;
  std::int64_t open_nodes = 0;
  std::optional<double> objective;  // of the best solution
  std::optional<double> bound;      // proven
  std::optional<double> gap;
  std::int64_t columns = 0;  // generated so far
  std::int64_t cuts = 0;     // added so far
  bool new_solution = false;
};

struct Options {
  double time_limit = kInfinity;  // wall-clock seconds
  std::int64_t node_limit = std::numeric_limits<std::int64_t>::max();
  double gap = 0;          // stop at this relative gap
  bool root_only = false;  // measure the root's bounds on the model as given, without presolve or heuristics
  int threads = 0;         // 0: the cores that the process may use, within its CPU quota
  // 0 keeps the model's order, and any other seed breaks ties at random. The same input, options, seed and thread count
  // give the same search, unless a time or memory limit acts on it.
  std::uint64_t seed = 0;
  Method method = Method::kAuto;
  bool presolve = true;

  // "auto", "off", "max", or a comma-separated list from basis, master, cgmip, rank1 and clique.
  std::string cuts = "auto";
  // The basis separator's objective: "auto", "original", "face", "generic", or a number from 0 to 1.
  std::string basis_objective = "auto";
  // "none", or a comma-separated list from objective, pricing, reduced-cost and chief-slave.
  std::string strengthen = "none";
  // Finer settings by name; `list_settings` describes them.
  std::map<std::string, std::string> settings;

  // A solution to start from, one value a variable; empty for none. An infeasible one is reported and ignored.
  std::vector<double> start;

  // The callbacks may run on any thread, but never two at once.
  // Called at each better solution, and otherwise about once a second.
  std::function<void(const Progress&)> on_progress;
  // Called with each line of commentary, such as the decomposition's shape and the root's bounds.
  std::function<void(const std::string&)> on_message;
  // The solve stops with status kInterrupted soon after this becomes true.
  const std::atomic<bool>* interrupt = nullptr;
  // Called with each better solution: its objective, and one value a variable.
  std::function<void(double, const std::vector<double>&)> on_solution;

  // Megabytes (2^20 bytes) that the whole process may hold. Near it the search goes depth first, and at it stops.
  double memory_limit = kInfinity;
  // A file to save the search in, at intervals and when it stops; empty for none.
  std::string checkpoint;
  // A checkpoint of the same model to go on from; empty for none. It brings its own decomposition and method.
  std::string resume;

  // They need a decomposition from the caller, and imply the method kPrice without presolve.
  std::vector<CustomPricer> pricers;
};

struct SettingInfo {
  std::string name;
  std::string default_value;
  std::string description;
};

// Every name that `Options::settings` accepts.
std::vector<SettingInfo> list_settings();

}  // namespace cleave
