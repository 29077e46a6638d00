// What the cut loop asks of a separator.
#pragma once

#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "master/column_generation.h"

namespace cleave {

struct MasterCut {
  MasterRowPtr row;
  std::string_view family;  // its name in the log and the result
  // If set, this goes into its block's pricing problem in place of `row`.
  std::optional<BlockRow> in_pricing;
};

struct CutAccount {
  int cuts = 0;
  double gain = 0;  // in the master's value
};

// What each family has added and gained.
using CutLedger = std::map<std::string, CutAccount>;

// Drops the cuts that would cost a block its fast pricer.
void keep_pricers_fast(std::vector<MasterCut>& cuts, const ColumnGeneration& generation);

// Puts each cut into the node's master, or into its block's pricing problem, and solves the node again. The families
// share the rise of the master's value in proportion to their cuts' dual values.
SolvedNode solve_with_cuts(NodeSolver& solver, const SolvedNode& before, std::span<const MasterCut> cuts,
                           const Goal& goal, CutLedger& ledger);

class Separator {
 public:
  virtual ~Separator() = default;

  // Cuts that hold for every solution in the node's domain, and that its master's solution violates.
  virtual std::vector<MasterCut> separate(const SolvedNode& solved, Work budget) = 0;

  // Of all calls so far.
  virtual Work work() const = 0;
};

}  // namespace cleave
