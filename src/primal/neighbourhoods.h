// Which variables a neighbourhood search frees. Each kind of neighbourhood gives every variable a distance from a
// random centre, and the farthest ones are fixed first.
#pragma once

#include <span>
#include <vector>

#include "base/effort.h"
#include "model/mip.h"
#include "primal/dice.h"

namespace cleave {

enum class NeighbourhoodKind {
  kBlocks,    // a few whole blocks
  kWindow,    // a master row, and what lies near its variables within each block, such as a span of periods
  kRows,      // random master rows, or without blocks random equations, such as some jobs on all machines
  kAdjacent,  // what is near in the constraint graph, where short rows are short steps
  kCheap,     // likewise where cheap variables are short steps, such as the customers of one area
};

inline constexpr int kNoBlock = -1;

// Whether `row` has variables of two blocks, which makes it a master row here. `block_of` is by variable.
bool spans_blocks(const Row& row, std::span<const int> block_of);

class Neighbourhoods {
 public:
  // Refers to `mip` and to its `columns`. `block_of` is by variable.
  Neighbourhoods(const Mip& mip, std::span<const SparseVector> columns, std::vector<int> block_of);

  // Those that suit the model.
  std::vector<NeighbourhoodKind> kinds() const;

  // The integer variables, in the order in which to fix them at `x`.
  std::vector<int> fixing_order(NeighbourhoodKind kind, std::span<const double> x, Dice& dice);

  Work work() const { return work_; }

 private:
  bool is_master_row(int row) const { return is_master_[row] != 0; }
  int choose_centre(std::span<const double> x, Dice& dice) const;
  int row_near(int variable, Dice& dice) const;
  std::vector<double> distances(NeighbourhoodKind kind, int centre, Dice& dice) const;
  std::vector<double> block_distances(int centre, Dice& dice) const;
  std::vector<double> row_distances(int centre, Dice& dice) const;
  std::vector<double> path_distances(const SparseVector& sources, std::span<const double> row_lengths,
                                     double cost_length) const;

  const Mip& mip_;
  std::span<const SparseVector> columns_;
  std::vector<int> block_of_;
  int block_count_ = 0;
  std::vector<char> is_master_;  // by row
  std::vector<int> tying_rows_;  // the master rows, or else the equations, or else all
  bool has_master_rows_ = false;
  std::vector<int> integers_;
  double mean_cost_ = 0;  // of the variables that have one
  int longest_row_ = 1;
  Work nonzeros_ = 0;
  Work work_ = 0;
};

}  // namespace cleave
