// What the engine's classes share when they talk to Clp. Only files in this folder include it.
#pragma once

#include <algorithm>
#include <memory>
#include <new>
#include <span>
#include <tuple>
#include <vector>

#include <ClpSimplex.hpp>

#include "base/effort.h"
#include "lp/lp.h"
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

// Calls `change`, which allocates within `object`. If memory runs out there, COIN may leave pointers to what it has
// freed, and the destructor would free that again. So the object is then given up, and `object` is null.
template <typename Object, typename Change>
void guarded(std::unique_ptr<Object>& object, Change change) {
  try {
    change();
  } catch (const std::bad_alloc&) {
    std::ignore = object.release();
    throw;
  }
}

// The LP relaxation of `mip`, without its offset: silent, with a slack basis, and stopping at `deadline`.
std::unique_ptr<ClpSimplex> make_simplex(const Mip& mip, const Deadline& deadline = {});

void append_rows(ClpSimplex& simplex, std::span<const Row> rows);

// Makes `simplex`, and Cbc's copies of it, stop at the first pivot or factorisation after the deadline.
void stop_at(ClpSimplex& simplex, const Deadline& deadline);

// One `guarded` solve. It has failed if it stalls.
LpStatus run_simplex(std::unique_ptr<ClpSimplex>& simplex, Simplex method, int start_options = 0);

// Whether Clp qualifies the "optimal" or "infeasible" of its last solve, which had no limit on the objective.
bool has_doubts(const ClpSimplex& simplex);

// Clp fits the statuses to the bounds only when it factorises, and even then leaves a "free" variable that has since
// got a bound. Its dual method aborts on such a status. Returns whether any variable is or was off its bounds.
bool settle_non_basic(ClpSimplex& simplex);

// The work of one solve of `simplex` that took `iterations` pivots.
Work simplex_work(const ClpSimplex& simplex, int iterations);

}  // namespace cleave
