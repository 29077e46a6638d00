// A debugging aid. Given an optimal solution, it checks each step of the search against it, so that a wrong cut,
// fixing, branching or bound is caught where it is made. A failed check throws std::logic_error.
#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "branching/brancher.h"
#include "master/node.h"
#include "reformulation/reformulation.h"

namespace cleave {

class KnownOptimum {
 public:
  KnownOptimum(const Reformulation& reformulation, std::span<const double> original_values);

  // Whether the node's decisions allow the optimum, and it is still needed under this cutoff.
  bool lies_in(const Node& node, double cutoff) const;

  // For a node that held the optimum before `step`: it still does, its cuts allow it, and its bound is not above it.
  void check(const Node& node, double cutoff, std::string_view step) const;
  void check_children(std::span<const OpenNode> children, double cutoff) const;

 private:
  bool satisfies(const Decision& decision) const;
  bool satisfies(const MasterRow& row) const;

  const Reformulation& reformulation_;
  std::vector<std::vector<SparseVector>> points_;  // by class and member
  std::vector<double> sums_;                       // by master variable
  double value_;
};

}  // namespace cleave
