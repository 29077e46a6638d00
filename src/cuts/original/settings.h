// The settings of the separators on the original variables.
#pragma once

#include "cuts/original/cut.h"
#include "cuts/original/selection.h"

namespace cleave {

// What the basis separator's auxiliary LP minimises, and over which points.
enum class BasisObjective {
  kFixed,    // alpha * (the slack of all that is tight at the master's solution) + (1 - alpha) * cost
  kGeneric,  // the same, with alpha = the rank of the tight rows / the rank of all rows
  kSupport,  // as kFixed, over the variables that the master's solutions have used
};

struct OriginalCutSettings {
  CutFamilies families{true};
  SelectionRule selection;  // of the cuts that are handed out

  BasisObjective objective = BasisObjective::kSupport;
  double alpha = 0.2;         // 0 is the original objective, and 1 the face objective
  int basis_iterations = 30;  // auxiliary LPs in one call
  int auxiliary_age = 5;      // a cut leaves the auxiliary LP after so many solves in which it was slack
  bool cgl = true;            // Cgl's generators join in where the auxiliary LP holds all variables
  int tableau_rows = 50;      // rounded in one iteration
  SelectionRule auxiliary_selection{.max_cuts = 30, .max_parallelism = 0.5};  // in one iteration

  int cg_mip_nodes = 300;
};

}  // namespace cleave
