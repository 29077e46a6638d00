// Keeps the time limit and Ctrl-C when the solver cannot. Some steps never look at the clock: copying a huge model, an
// engine's set-up, a sub-search of HiGHS. If the work has not returned shortly after a limit, the program ends without
// it.
#pragma once

#include <functional>
#include <mutex>
#include <thread>

#include "cleave/result.h"
#include "frontend/services.h"

namespace cleave {

// Watches until the result is destroyed. `finish` writes the outputs and returns the exit code.
std::jthread start_backstop(const RunLimits& limits, std::function<int(Status)> finish);

// The backstop of a solve, which hands over what the solve has reported so far.
class SolveBackstop {
 public:
  // Listens in on the callbacks of `options`. No callback runs beside or after `finish`.
  SolveBackstop(Options& options, const RunLimits& limits, std::function<int(Result)> finish);

 private:
  std::mutex mutex_;
  Result known_;
  std::jthread watcher_;
};

}  // namespace cleave
