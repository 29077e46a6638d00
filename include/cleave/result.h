// What a solve found. Values are in the model's own sense and include its objective constant.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "cleave/decomposition.h"
#include "cleave/options.h"

namespace cleave {

enum class Status {
  kOptimal,
  kInfeasible,
  kUnbounded,
  kTimeLimit,
  kNodeLimit,
  kGapLimit,
  kMemoryLimit,
  kInterrupted,
  kNumericalTrouble,  // rounding errors kept every method from a proof; the solution and the bound still hold
};

struct ModelSize {
  int rows = 0;
  int columns = 0;
  int integers = 0;
  std::int64_t nonzeros = 0;
};

struct DecompositionSize {
  int blocks = 0;
  int distinct_blocks = 0;  // identical blocks count once
  int master_rows = 0;
  int linking_variables = 0;
};

// A figure that the root did not reach is empty. None is rounded.
struct RootResult {
  std::optional<double> lp_bound;   // the LP relaxation
  std::optional<double> dw_bound;   // the Dantzig-Wolfe bound before any cut
  std::optional<double> cut_bound;  // the master's bound after the root's cuts
  double seconds = 0;
  std::map<std::string, int> cuts;  // how many each family added
  // Each family's share of the way from `dw_bound` to `cut_bound`. A round's gain is split by its cuts' dual values.
  std::map<std::string, double> cut_shares;
};

// A column of the master: what a block's variables are in the solution.
struct BlockPattern {
  SparseVector values;      // the non-zeros, by position in a list of `BlockGroup::variables`
  std::vector<int> blocks;  // those that take this pattern; its multiplicity is their number
};

// Blocks that are identical, so that each could take another's pattern. A block like no other is a group of one.
struct BlockGroup {
  std::vector<int> blocks;                  // indices into `Result::blocks`
  std::vector<std::vector<int>> variables;  // for each of `blocks`; those at the same position correspond
  std::vector<BlockPattern> patterns;       // the most used first; empty without a solution
};

// What one pricer has done, summed over all blocks and threads.
struct PricerStatistics {
  std::int64_t calls = 0;
  std::int64_t declines = 0;  // requests that it left to a slower pricer
  double seconds = 0;
  std::int64_t work = 0;  // counted operations, of roughly a nanosecond each
};

struct Result {
  Status status = Status::kInterrupted;
  std::optional<double> objective;  // of `values`
  std::optional<double> bound;      // proven, whatever the status
  std::optional<double> gap;        // |objective - bound| / max(|objective|, |bound|)
  std::vector<double> values;       // the best solution, one value a variable, if `objective` is set
  std::int64_t nodes = 0;
  double seconds = 0;
  Method method = Method::kPrice;  // the one that ran, so never kAuto
  ModelSize model;
  std::optional<DecompositionSize> decomposition;
  RootResult root;

  // The blocks that were given or found, in the model's own rows; empty if there are none.
  Decomposition blocks;
  std::vector<BlockGroup> groups;
  // The objective and the bound over time; a long run is thinned out.
  std::vector<Progress> history;
  // Seconds by activity, summed over the threads: detection, presolve, master_lp, pricing, cuts, heuristics, branching
  // and compact. An activity that did not take place is left out.
  std::map<std::string, double> timing;
  // Why the last save to `Options::checkpoint` failed; empty if it did not.
  std::string checkpoint_error;
  // By name, the pricers that were asked; empty if no block was priced.
  std::map<std::string, PricerStatistics> pricers;
};

}  // namespace cleave
