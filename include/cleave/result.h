// What a solve found. Values are in the model's own sense and include its objective constant.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "cleave/options.h"

namespace cleave {

enum class Status { kOptimal, kInfeasible, kUnbounded, kTimeLimit, kNodeLimit, kGapLimit, kMemoryLimit, kInterrupted };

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
};

}  // namespace cleave
