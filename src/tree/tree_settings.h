// Everything that steers branch-and-price.
#pragma once

#include "branching/brancher.h"
#include "cuts/cut_settings.h"
#include "heuristics/heuristics.h"
#include "master/column_generation.h"
#include "tree/trial_cutoffs.h"

namespace cleave {

struct SearchSettings {
  bool root_only = false;  // no heuristics, and column generation runs to convergence
  // After this much of the root's column generation, and whenever its work has doubled again, heuristics get a turn.
  Work slow_root = 1'000'000'000;
  bool fixing = true;
  // Fixing this share of the free variables shrinks the LP enough to be worth solving it again.
  double fixed_share_worth_a_solve = 0.3;
  int remainder_size = 30;  // a node with at most this many free integer variables goes to the MIP engine
  int remainder_nodes = 5;  // which gets the work of this many typical nodes for it
  TrialCutoffParameters trial_cutoffs;
};

struct TreeSettings {
  MasterSettings master;
  CutSettings cuts;
  BranchingSettings branching;
  HeuristicSettings heuristics;
  SearchSettings search;
};

}  // namespace cleave
