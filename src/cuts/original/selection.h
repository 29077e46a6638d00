// Chooses few cuts that do the work of many: deep ones, sparse ones, and none that is nearly parallel to a better one.
// It knows nothing of what the indices mean, so it serves cuts on any kind of variable.
#pragma once

#include <span>
#include <vector>

#include "cleave/model.h"

namespace cleave {

struct CutCandidate {
  SparseVector direction;  // the terms by which depth and parallelism are measured
  double violation = 0;
  int length = 0;  // the non-zeros that the cut would add to an LP
};

struct SelectionRule {
  int max_cuts = 50;
  double min_efficacy = 1e-4;    // violation / |direction|
  double max_parallelism = 0.9;  // the cosine between two chosen cuts
  double sparsity_weight = 0.5;  // the longest candidate's efficacy counts this much less than an empty one's
};

double euclidean_norm(const SparseVector& terms);

// The positions of the chosen candidates, the best first.
std::vector<int> select_cuts(std::span<const CutCandidate> candidates, const SelectionRule& rule);

}  // namespace cleave
