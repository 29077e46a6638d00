// Keeps the solution file up to date while the search runs, so that a killed run leaves its best. A thread of its own
// writes, since a disk can be slower than the solutions come; of those within one tick, it writes the last.
#pragma once

#include <mutex>
#include <optional>
#include <string>
#include <thread>
#include <vector>

#include "cleave/model.h"
#include "cleave/result.h"

namespace cleave {

class SolutionRefresher {
 public:
  // Whether `path` can be written again and again, as standard output, a pipe or a device cannot.
  static bool can_refresh(const std::string& path);

  SolutionRefresher(const Model& model, std::string path);
  // If the solve has thrown, no later write will come, so it writes what is still waiting.
  ~SolutionRefresher();

  void post(double objective, const std::vector<double>& values);

 private:
  void write_waiting();

  const Model& model_;
  std::string path_;
  std::mutex mutex_;
  std::optional<Result> waiting_;
  bool warned_ = false;
  std::jthread ticker_;
};

}  // namespace cleave
