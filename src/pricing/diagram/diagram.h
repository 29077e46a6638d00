// All points of a block as the paths of a zero-suppressed decision diagram (Minato, "Zero-suppressed BDDs for set
// manipulation in combinatorial problems"). A node belongs to a layer, which stands for one variable, and has an arc
// for leaving it out and one for taking it. Variables whose layers an arc skips are 0. The best point under any costs
// is then a shortest path, found in one pass over the nodes.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "base/effort.h"
#include "pricing/diagram/knapsack_rows.h"

namespace cleave::diagram {

class Diagram {
 public:
  enum class Fixing : char { kFree, kZero, kOne };

  // Where a node's arcs lead.
  struct Node {
    int left = 0;
    int taken = 0;
  };

  struct Path {
    double value = 0;
    std::vector<int> taken;  // layers
  };

  // The least value of a path that takes, or leaves out, each layer's variable.
  struct Marginals {
    std::vector<double> taken;
    std::vector<double> left;
  };

  // Layer k stands for rows.order[k]. Empty if the diagram is too large, or time is up. Adds its work to `work`.
  static std::optional<Diagram> compile(const KnapsackRows& rows, const Deadline& deadline, Work& work);

  // From the states of a dynamic program, by layer, which starts and ends with one state. An arc is 1 + the number of
  // a state in the next layer, or 0 if it leads nowhere.
  static Diagram reduce(const std::vector<std::vector<Node>>& states);

  int size() const { return static_cast<int>(nodes_.size()); }

  int root() const { return root_; }
  const Node& arcs(int node) const { return nodes_[node]; }
  bool is_in_layer(int node, int layer) const { return ends_[layer + 1] <= node && node < ends_[layer]; }
  // From each node to the goal; infinite from a dead end.
  std::vector<double> distances(std::span<const double> costs) const;

  // The paths that agree with each layer's fixing.
  Diagram restricted(std::span<const Fixing> fixings) const;

  // The shortest path, if there is a path, and the best of those that leave it at one node; up to `most` in all.
  std::vector<Path> short_paths(std::span<const double> costs, int most) const;
  Marginals marginals(std::span<const double> costs) const;

 private:
  // The first two nodes are terminals.
  static constexpr int kDeadEnd = 0;
  static constexpr int kGoal = 1;

  explicit Diagram(int layers) : nodes_(2), ends_(layers + 1, 2) {}

  int layer_count() const { return static_cast<int>(ends_.size()) - 1; }
  std::vector<int> add_layer(int layer, std::span<const Node> arcs, std::span<const int> below);
  void find_distances(std::span<const double> costs, double* distances) const;

  // The last layer comes first, so arcs point backwards: layer k has the nodes from ends_[k + 1] up to ends_[k].
  std::vector<Node> nodes_;
  std::vector<int> ends_;
  int root_ = kDeadEnd;
};

}  // namespace cleave::diagram
