// Runs the chosen method on the presolved model, or lets the two compete while the choice is open.
#pragma once

#include <optional>
#include <vector>

#include "cleave/result.h"
#include "solver/plan.h"
#include "solver/settings.h"
#include "state/incumbent.h"
#include "state/outcome.h"
#include "tree/tree_services.h"

namespace cleave {

class CustomPricers;

// How one thread divides its work between the compact method and the trial of the Dantzig-Wolfe root.
struct TrialPace {
  Work head_start = 3'000'000'000;  // for the trial, if the user vouches for the blocks
  double share = 1.0 / 8;           // after that, of the compact method's work
  Work slow_round = 50'000'000;     // pricing that takes longer is too slow for a tree
};

struct MethodContext {
  const Mip& mip;
  const Options& options;
  const Settings& settings;
  Deadline deadline;
  Monitor& monitor;
  const std::vector<double>* known_optimum = nullptr;
  CustomPricers* custom_pricers = nullptr;
  TreeServices services;
};

struct MethodOutcome {
  Outcome outcome;
  Method method = Method::kCompact;  // the one that has the proof, or the better bound
  std::optional<DecompositionSize> decomposition;
};

MethodOutcome run_methods(const MethodContext& context, const Choice& choice, Incumbent& incumbent,
                          const TrialPace& pace = {});

}  // namespace cleave
