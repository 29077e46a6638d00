// Finds a stable set of the greatest weight, less the cost of the terms, by branch-and-bound.
//
// The bound covers each vertex's weight by weighted cliques, of which a stable set meets each at most once (Held, Cook
// and Sewell, "Maximum-weight stable sets and safe lower bounds for graph coloring"). Where the graph is sparse that
// bound is weak, so there the search also applies the reductions of `fold`, and solves connected components one by one.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "base/effort.h"
#include "pricing/stable_set/non_robust_duals.h"
#include "pricing/stable_set/weighted_graph.h"

namespace cleave::stable_set {

class ExactSearch {
 public:
  // It stops early at `work_limit` or `deadline`.
  ExactSearch(const WeightedGraph& graph, NonRobustDuals& duals, Work work_limit, const Deadline& deadline)
      : graph_(graph), duals_(duals), work_limit_(work_limit), deadline_(deadline) {}

  // The best set that it finds among those worth more than `threshold`.
  std::optional<StableSet> run(double threshold);

  bool stopped() const { return stopped_; }
  // No set is worth more, whether or not the search stops early.
  double upper_bound() { return cover_bound(VertexSet::all(graph_.size()), graph_.weights); }
  Work work() const { return work_; }

 private:
  using Weights = std::span<const double>;

  struct Covered {
    int vertex = 0;
    double bound = 0;  // for the vertices covered up to this one
  };

  bool must_stop();
  void cover(const VertexSet& vertices, Weights weights);
  double cover_bound(const VertexSet& vertices, Weights weights);

  std::optional<StableSet> enumerate(const VertexSet& vertices, Weights weights, double threshold);
  void extend(VertexSet candidates, Weights weights, double weight);

  std::optional<StableSet> reduce(VertexSet vertices, Weights weights, double threshold);
  bool fold(int v, VertexSet& vertices, std::span<double> weights);
  std::optional<StableSet> split(const VertexSet& vertices, Weights weights, double threshold);
  std::optional<StableSet> branch(VertexSet vertices, Weights weights, double threshold);

  const WeightedGraph& graph_;
  NonRobustDuals& duals_;
  Work work_limit_;
  const Deadline& deadline_;
  Work work_ = 0;
  Work next_poll_ = 0;
  bool stopped_ = false;

  std::vector<double> uncovered_ = std::vector<double>(graph_.size());
  std::vector<int> clique_ = std::vector<int>(graph_.size());
  std::vector<Covered> covered_;  // a stack, with a run for each level of `extend`
  VertexSet current_;
  StableSet best_;  // of `enumerate`
};

}  // namespace cleave::stable_set
