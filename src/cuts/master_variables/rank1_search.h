// Looks for violated rank-1 Chvátal-Gomory cuts on packing rows A * weights <= b:
//
//   sum over columns of weight * floor(u * A / d)  <=  floor(u * b / d)
//
// for small integer multipliers u and a denominator d. Cuts on up to three rows with d = 2 are enumerated (Jepsen,
// Petersen, Spoorendonk and Pisinger's subset-row cuts). Those on four and five rows, with the multipliers that Pecin,
// Pessoa, Poggi, Uchoa and Santos found to matter, come from a local search.
#pragma once

#include <cstdint>
#include <vector>

#include "base/effort.h"
#include "cleave/model.h"

namespace cleave {

// The rows over the columns of a master solution.
struct PackingSystem {
  std::vector<SparseVector> rows;  // indexed by column; the entries are positive integers
  std::vector<int> sides;
  std::vector<double> weights;  // by column
};

struct Rank1Multipliers {
  SparseVector rows;  // u, sorted by row
  int denominator = 2;
  double violation = 0;
};

// The most violated first. `restarts` is the number of local searches.
std::vector<Rank1Multipliers> find_rank1_cuts(const PackingSystem& system, int restarts, std::uint64_t seed,
                                              Work& work);

}  // namespace cleave
