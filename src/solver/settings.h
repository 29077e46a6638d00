// Everything that steers a search, read from the caller's options.
#pragma once

#include "cleave/options.h"
#include "model/accuracy.h"
#include "primal/primal_settings.h"
#include "tree/tree_settings.h"

namespace cleave {

struct Settings {
  bool aggregate = true;
  double checkpoint_interval = 60;
  bool known_optimum = false;  // the start is an optimum to check the search against
  TreeSettings tree;
  PrimalSettings primal;
  Accuracy accuracy;
};

// Throws InputError for an unknown name or a bad value.
Settings read_settings(const Options& options);

}  // namespace cleave
