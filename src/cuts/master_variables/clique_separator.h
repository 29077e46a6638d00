// Clique cuts on the master variables (Witt, section 3.3): of columns that exclude each other, at most one is chosen.
//
// Two columns exclude each other if they claim the same resource, which at most one column can hold. A resource is a
// row that allows one item; a single block; or a row that makes two binary variables equal, where "the first is 1" and
// "the second is 0" cannot both hold. Each column of a violated clique is reduced to a few claims with which it still
// conflicts with all the others. Any column that makes all the claims of one of them has the coefficient 1 in the cut.
// That is an Indicator, so pricing accounts for the cut exactly.
#pragma once

#include <vector>

#include "cuts/separator.h"

namespace cleave {

class CliqueSeparator final : public Separator {
 public:
  explicit CliqueSeparator(const Reformulation& reformulation);

  std::vector<MasterCut> separate(const SolvedNode& solved, Work budget) override;
  Work work() const override { return work_; }

 private:
  // A column of the class claims the resource if it meets the bound.
  struct Claim {
    int resource = 0;
    int block_class = 0;
    ComponentBound bound;
  };

  // A column of the master's solution.
  struct Vertex {
    int block_class = 0;
    double weight = 0;
    std::vector<int> resources;  // sorted
    bool needs_block = false;    // within a clique: it excludes some column only by being of the same block
  };

  void add_resource(const std::vector<std::pair<int, bool>>& literals);
  std::vector<Vertex> vertices_of(const MasterSolution& solution) const;
  bool same_block(const Vertex& a, const Vertex& b) const;
  std::vector<std::vector<int>> conflict_graph(const std::vector<Vertex>& vertices) const;
  void reduce(std::vector<Vertex>& clique) const;
  MasterRow to_row(const std::vector<Vertex>& clique, const NodeDomain& domain) const;

  const Reformulation& reformulation_;
  std::vector<std::vector<Claim>> by_class_;
  std::vector<std::vector<Claim>> by_resource_;  // sorted by class, at most one a class
  Work work_ = 0;
};

}  // namespace cleave
