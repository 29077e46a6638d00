// A way to solve the whole model, which the portfolio runs a turn at a time.
#pragma once

#include "base/memory_watch.h"
#include "cleave/options.h"
#include "state/answer.h"
#include "state/root_summary.h"
#include "state/stop_rule.h"

namespace cleave {

// What all strategies of a solve share. They tell `answer` of their bounds and nodes as they go.
struct SolveContext {
  StopRule stop;
  Answer& answer;
  Reporter& reporter;
  const MemoryWatch& memory;
};

enum class StrategyState {
  kRunning,
  kProved,     // no solution beats its incumbent
  kUnbounded,  // its relaxation is
  kStuck,      // numerical trouble keeps it from a proof, or a helper has nothing left to try
  kStopped,    // by a limit, or by `cancel`
};

class Strategy {
 public:
  virtual ~Strategy() = default;

  // Searches for about `work` more units, and later goes on from there. It starts from `incumbent`, and leaves its best
  // solution in it.
  virtual void advance(Work work, Incumbent& incumbent) = 0;
  // Whether it can use more than one thread, and how many its next turns may use.
  virtual bool is_parallel() const { return false; }
  virtual void use_threads(int /*threads*/) {}
  // Makes the current turn, or else the next, wind the search up. Any thread may call it.
  virtual void cancel() = 0;

  // The rest may be asked between turns.
  virtual StrategyState state() const = 0;
  // Proven, on the solutions that beat the incumbent.
  virtual double bound() const = 0;
  virtual Work work() const = 0;
  virtual RootSummary root() const = 0;
  virtual Method method() const = 0;

  // Tells it how the whole solve stands after some strategy's turn. `total_work` is that of all strategies.
  virtual void observe(double /*bound*/, const Incumbent& /*incumbent*/, Work /*total_work*/) {}
  // Only a helper is asked: its share of the work, where the proving strategies together have 1. With 0 it rests.
  virtual double wanted_share() const { return 0; }
};

}  // namespace cleave
