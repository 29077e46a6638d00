// What the engine's classes share when they talk to Clp. Only files in this folder include it.
#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include <ClpSimplex.hpp>

#include "model/effort.h"
#include "model/mip.h"

namespace cleave {

// COIN writes infinity as the largest double.
inline double to_coin(double value) { return std::clamp(value, -COIN_DBL_MAX, COIN_DBL_MAX); }

// Sparse vectors laid end to end, as COIN takes rows and columns.
struct PackedVectors {
  std::vector<CoinBigIndex> starts{0};
  std::vector<int> indices;
  std::vector<double> values;

  void append(const SparseVector& terms);
};

// Replaces the content of `simplex` by the LP relaxation of `mip`, without its offset, and silences it.
void load_relaxation(ClpSimplex& simplex, const Mip& mip);

void append_rows(ClpSimplex& simplex, std::span<const Row> rows);

// Makes `simplex` stop, with status 5, at the first pivot after the deadline.
void stop_at(ClpSimplex& simplex, const Deadline& deadline);

// The work of one solve of `simplex` that took `iterations` pivots.
Work simplex_work(const ClpSimplex& simplex, int iterations);

}  // namespace cleave
