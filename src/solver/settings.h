// Everything that steers a search, read from the caller's options.
#pragma once

#include "branching/brancher.h"
#include "cleave/options.h"
#include "cuts/cut_settings.h"
#include "heuristics/heuristics.h"
#include "master/column_generation.h"
#include "model/accuracy.h"

namespace cleave {

struct SearchSettings {
  bool fixing = true;
  bool aspiration = true;
  int remainder_size = 30;     // a node with at most this many free integer variables goes to the MIP engine
  bool known_optimum = false;  // the start is an optimum to check the search against
};

struct Settings {
  bool aggregate = true;
  double checkpoint_interval = 60;
  MasterSettings master;
  CutSettings cuts;
  BranchingSettings branching;
  HeuristicSettings heuristics;
  SearchSettings search;
  Accuracy accuracy;
};

// Throws InputError for an unknown name or a bad value.
Settings read_settings(const Options& options);

}  // namespace cleave
