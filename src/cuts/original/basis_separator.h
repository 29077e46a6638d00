// The basis separator, algorithm 4.1 of Witt's thesis.
//
// The strongest generic cuts are read from a simplex tableau, and the master's solution has none in the original
// variables. So the separator finds a vertex of the original LP relaxation near it, cuts that vertex off, and keeps the
// cuts that also cut off the master's solution. The others tighten the LP, which brings the next vertex nearer.
#pragma once

#include <span>
#include <vector>

#include "cuts/original/auxiliary_lp.h"
#include "cuts/original/cut_finder.h"

namespace cleave {

class BasisSeparator {
 public:
  // The rows that `relaxation` has now stay for ever; later ones age out.
  BasisSeparator(LinearRelaxation& relaxation, CutFinder& finder, const OriginalCutSettings& settings);

  // All cuts that it finds and `target` violates.
  std::vector<Cut> separate(std::span<const double> target, Budget& budget);

 private:
  AuxiliaryLp auxiliary_lp(std::span<const double> target, Budget& budget);
  std::vector<Cut> separate_vertex(const AuxiliaryLp& lp, std::span<const SparseVector> tableau, Budget& budget);
  void collect(const AuxiliaryLp& lp, std::span<const SparseVector> tableau, std::span<const Cut> cuts,
               std::span<const double> target, std::vector<Cut>& found, Budget& budget) const;

  LinearRelaxation& relaxation_;
  CutFinder& finder_;
  OriginalCutSettings settings_;
  AuxiliaryMemory memory_;
  std::vector<bool> free_;  // the variables of the auxiliary LP
};

}  // namespace cleave
