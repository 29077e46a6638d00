// Rows of binary variables, read as logic: two variables conflict if they cannot both be 1, and one implies another if
// it cannot be 1 without it. A vertex is a variable, or several that must be equal.
#pragma once

#include <optional>
#include <vector>

#include "model/mip.h"
#include "pricing/pricer.h"
#include "pricing/stable_set/vertex_set.h"

namespace cleave {

class ConflictGraph {
 public:
  // Empty unless the block has conflicts, and its rows say no more than conflicts and implications of one variable,
  // its switch.
  static std::optional<ConflictGraph> of_block(const Mip& block);

  // With the domain's rows, but not its bounds. Empty if they say more than conflicts and implications.
  std::optional<ConflictGraph> within(const BlockDomain& domain) const;

  int size() const { return static_cast<int>(neighbours_.size()); }
  // The vertex that stands for a variable; it has the number of one of its variables.
  int vertex_of(int variable) const { return vertex_of_[variable]; }
  // Those that may be 1.
  const VertexSet& vertices() const { return vertices_; }
  const VertexSet& neighbours(int v) const { return neighbours_[v]; }

  struct Implication {
    int head = 0;
    VertexSet tails;  // each of them implies the head
  };
  const std::vector<Implication>& implications() const { return implications_; }

 private:
  explicit ConflictGraph(int size);

  bool add_row(const Row& row);
  bool add_inequality(const SparseVector& terms, double sign, double side);
  void imply(int tail, int head);
  bool merge_equal_pair();

  std::vector<int> vertex_of_;
  VertexSet vertices_;
  std::vector<VertexSet> neighbours_;
  std::vector<Implication> implications_;  // one for each head
};

}  // namespace cleave
