// Rows of binary variables, read as logic: two variables conflict if they cannot both be 1, and one implies another if
// it cannot be 1 without it. A vertex is a variable, or several that must be equal.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "model/mip.h"
#include "pricing/pricer.h"
#include "pricing/stable_set/vertex_set.h"

namespace cleave::stable_set {

// Whether the variables are binary, some of them conflict, and the rows say no more than conflicts and that variables
// imply one and the same on/off variable.
bool is_stable_set_block(const Mip& block);

class ConflictGraph {
 public:
  // Of a stable set block with at most VertexSet::kMostVertices variables.
  explicit ConflictGraph(const Mip& block);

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
  bool add_rows(std::span<const Row> rows);
  void imply(int tail, int head);
  bool merge_equal_pair();

  std::vector<int> vertex_of_;
  VertexSet vertices_;
  std::vector<VertexSet> neighbours_;
  std::vector<Implication> implications_;  // one for each head
};

}  // namespace cleave::stable_set
