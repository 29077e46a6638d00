// Which binary literals cannot both be 1, because together they overfill a row, and the cuts that follow: at most one
// literal of a clique is 1, and less than half of those of an odd cycle.
#pragma once

#include <span>
#include <vector>

#include "cuts/original/budget.h"
#include "cuts/original/families/knapsack_row.h"

namespace cleave {

class LiteralGraph {
 public:
  LiteralGraph(std::span<const KnapsackRow> knapsacks, int variable_count);

  // Grows a maximal clique greedily from each fractional literal.
  std::vector<Row> clique_cuts(std::span<const double> x, Budget& budget) const;
  // Finds the lightest odd closed walk through each fractional literal.
  std::vector<Row> odd_cycle_cuts(std::span<const double> x, Budget& budget) const;

 private:
  // A literal conflicts with the first `length` literals of a list, which is a row's binaries, the heaviest first.
  struct Prefix {
    int list = 0;
    int length = 0;
  };

  std::vector<int> fractional_literals(std::span<const double> x) const;
  std::vector<int> neighbours(int literal, Budget& budget) const;  // sorted
  std::vector<int> grow_clique(int seed, std::span<const double> x, Budget& budget) const;
  Row at_most(int side, std::span<const int> literals) const;

  // Literal 2j is variable j's distance from its lower bound, and 2j + 1 that from its upper bound.
  std::vector<KnapsackRow::Item> literals_;
  std::vector<std::vector<Prefix>> conflicts_;  // by literal
  std::vector<std::vector<int>> lists_;
};

}  // namespace cleave
