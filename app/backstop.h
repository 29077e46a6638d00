// Keeps the time limit and Ctrl-C when the solver cannot. Some steps never look at the clock: copying a huge model, an
// engine's set-up, a sub-search of HiGHS. If the solve has not returned shortly after its deadline, the backstop hands
// over what the solve has reported so far, and the program ends without it.
#pragma once

#include <functional>
#include <mutex>
#include <optional>
#include <thread>

#include "base/effort.h"
#include "cleave/result.h"

namespace cleave {

class Backstop {
 public:
  // Listens in on the callbacks of `options`. `finish` writes the outputs and returns the exit code; no callback runs
  // beside or after it.
  Backstop(Options& options, const Deadline& deadline, std::function<int(Result)> finish);

 private:
  void look();

  Deadline deadline_;
  std::function<int(Result)> finish_;
  std::mutex mutex_;
  Result known_;
  std::optional<Deadline> grace_;
  std::jthread ticker_;
};

}  // namespace cleave
