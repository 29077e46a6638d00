// Chooses how to split a node. The rules are asked in turn: master rows, variables and their sums, Ryan-Foster,
// component bounds. Pseudo-costs rank the candidates of the first that has any, and strong branching tries those that
// they know too little about.
#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "base/tie_breaker.h"
#include "branching/candidate.h"
#include "branching/variable_branching.h"
#include "master/node_solver.h"

namespace cleave {

struct BranchingSettings {
  Enforcement enforcement = Enforcement::kPricing;
  bool ryan_foster = true;
  int strong_candidates = 8;  // at a node; 0 turns strong branching off
  int reliability = 2;        // pseudo-costs are trusted after this many observations
  std::uint64_t seed = 0;

  int probe_iterations = 3;  // of column generation, for each child in strong branching
  int look_ahead = 4;        // candidates in a row that may fail to beat the best
  int most_pairs = 50;       // that Ryan-Foster branching proposes
  int most_component_sets = 8;
  double least_distance = 0.05;  // a gain over a shorter distance would give a wild pseudo-cost
  // A branching's gain is a mix of the geometric and the arithmetic mean over its children, with this weight on the
  // first, since the size of the tree depends on that. The typical gain is a moving average of these.
  double geometric_weight = 0.7;
  double newest_gain_weight = 0.1;
};

// The branching that made a node. Its solve will teach the pseudo-costs what that gained.
struct Origin {
  std::uint64_t key = 0;
  int direction = kDown;
  double distance = 0;
  double parent_value = 0;
};

// A node to be solved.
struct OpenNode {
  Node node;
  double estimate = -kInfinity;  // of its LP value
  std::optional<Origin> origin;
};

// What branching has learned, as a checkpoint or a cluster passes it on.
struct BranchingMemory {
  PseudoCosts pseudo_costs;
  std::optional<double> typical_gain;
};

class Brancher {
 public:
  Brancher(const Reformulation& reformulation, const BranchingSettings& settings);

  // The children of a node whose master LP is solved; the one to dive into comes first. Empty if there is nothing to
  // branch on.
  std::vector<OpenNode> branch(NodeSolver& solver, const SolvedNode& solved, double cutoff);

  void learn(const Origin& origin, const SolvedNode& child, double cutoff);

  // By how much recent branchings have lifted the bound; empty before the first.
  std::optional<double> typical_gain() const { return typical_gain_; }

  // Counts work that others have done towards the budget for probes.
  void credit(Work work) { credit_ += work; }

  // Threads share what they learn: each hands over its new observations and records the others'.
  std::vector<Observation> take_observations() { return std::exchange(new_observations_, {}); }
  void record(const Observation& observation) { pseudo_costs_.record(observation); }
  void adopt(BranchingMemory memory) {
    pseudo_costs_ = std::move(memory.pseudo_costs);
    typical_gain_ = memory.typical_gain;
  }

 private:
  struct Split {
    std::array<OpenNode, 2> children;
    double score = -1;
    Direction first = kUp;
  };

  std::vector<Candidate> candidates(const Reformulation& reformulation, const SolvedNode& solved) const;
  std::vector<int> rank(const std::vector<Candidate>& found, bool trust_order) const;
  Split predict(const Candidate& candidate, const Node& node, double value) const;
  void probe(Split& split, NodeSolver& solver, double value, double cutoff);

  BranchingSettings settings_;
  TieBreaker ties_;
  std::vector<bool> unique_items_;
  PseudoCosts pseudo_costs_;
  std::vector<Observation> new_observations_;
  std::optional<double> typical_gain_;
  Work probe_work_ = 0;
  Work credit_ = 0;
};

}  // namespace cleave
