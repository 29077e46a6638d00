// Which separators run, and for how long.
#pragma once

#include <cstdint>

#include "base/effort.h"
#include "cuts/original/settings.h"

namespace cleave {

enum class CutMode {
  kOff,
  kAuto,    // cut while it pays
  kListed,  // run the chosen separators at the root until they stall
  kMax,     // all separators, for the best root bound
};

// Valid inequalities that help the basis separator (Witt, section 4.3).
struct Strengthenings {
  bool objective = false;
  bool pricing = false;
  bool reduced_cost = false;
  bool chief_slave = false;
};

// Of the modes that cut until the bound stalls.
struct ListedCutParameters {
  Work separation_budget = 1'000'000'000;  // for one separator in one round
  // The loop stalls after this many rounds that each add less than this share to what all rounds have gained.
  int stall_rounds = 5;
  double stall_share = 0.005;
  // Pricing under many non-robust cuts can take exponential time. So the loop ends once an iteration of column
  // generation takes more than  most_slowdown * (its work without cuts) + harmless_iteration.
  Work most_slowdown = 200;
  Work harmless_iteration = 10'000'000;
};

// Of the mode that cuts while it pays; see automatic_cuts.h. A balance is the doublings of the work that cuts save,
// less those that they cost.
struct AutomaticCutParameters {
  int most_root_rounds = 30;
  int most_stalls = 2;  // rounds in a row that add less than `least_progress` to the balance
  double least_progress = 0.1;
  // An iteration's work understates what cuts cost deep in the tree. So they stay only if their balance exceeds their
  // cost by `least_balance`, or reaches `safe_balance`.
  double least_balance = 0.05;
  double safe_balance = 0.7;
  // Where branching closes less than this share of the gap, a cut that closes as little is no more use.
  double least_yardstick = 0.02;
  Work most_iterations = 300;  // a master with new cuts that takes more is given up
  // Each failure makes a separator's tries this many times rarer. One at the root counts as several: it had more
  // rounds.
  int back_off = 4;
  int root_failures = 4;
  int most_failures = 7;
  double separation_share = 0.1;            // of column generation's work so far, for one round
  Work root_only_separation = 100'000'000;  // where no node follows, a round gets this and all of that work
  // Beyond this share of the work in pricing, a round of cuts costs as much as a node, and the basis separator rests.
  double most_pricing_share = 0.9;
};

struct CutSettings {
  CutMode mode = CutMode::kAuto;
  bool basis = true;
  bool master = true;
  bool cgmip = true;
  bool rank1 = true;
  bool clique = true;

  OriginalCutSettings original;
  ListedCutParameters listed;
  AutomaticCutParameters automatic;
  Strengthenings strengthen;
  // A cut within one block then bounds more tightly, but a specialised pricer may no longer take the block.
  bool block_cuts_in_pricing = false;

  // A rank-1 cut remembers, in each class, only the variables of the columns that violate it.
  bool limited_memory = false;
  // No node follows the root, so no cut is taken back for slowing the nodes down.
  bool root_is_last = false;
  std::uint64_t seed = 0;
};

}  // namespace cleave
