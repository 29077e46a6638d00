// Chooses how to split a node. The rules are asked in turn: master rows, variables and their sums, Ryan-Foster,
// component bounds. Pseudo-costs rank the candidates of the first that has any, and strong branching tries those that
// they know too little about.
#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "branching/candidate.h"
#include "branching/variable_branching.h"
#include "master/column_generation.h"

namespace cleave {

struct BranchingSettings {
  Enforcement enforcement = Enforcement::kPricing;
  bool ryan_foster = true;
  int strong_candidates = 8;  // at a node; 0 turns strong branching off
  int reliability = 2;        // pseudo-costs are trusted after this many observations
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

  // The children of `node`, which `generation` has just solved; the one to dive into comes first. Empty if there is
  // nothing to branch on.
  std::vector<OpenNode> branch(ColumnGeneration& generation, const Node& node, const Relaxation& relaxation,
                               double cutoff);

  void learn(const Origin& origin, const Relaxation& relaxation, double cutoff);

  // By how much recent branchings have lifted the bound; empty before the first.
  std::optional<double> typical_gain() const { return typical_gain_; }

  // Counts work that others have done towards the budget for probes.
  void credit(Work work) { credit_ += work; }

  // Threads share what they learn: each hands over its news and records the others'.
  std::vector<Observation> take_news() { return std::exchange(news_, {}); }
  void record(const Observation& observation) { pseudo_costs_.record(observation); }
  void adopt(BranchingMemory memory) {
    pseudo_costs_ = std::move(memory.pseudo_costs);
    typical_gain_ = memory.typical_gain;
  }

 private:
  struct Trial {
    std::array<OpenNode, 2> children;
    double score = -1;
    Direction first = kUp;
  };

  std::vector<Candidate> candidates(ColumnGeneration& generation, const Relaxation& relaxation) const;
  std::vector<int> rank(const std::vector<Candidate>& found, bool trust_order) const;
  Trial predict(const Candidate& candidate, const Node& node, double value) const;
  void probe(Trial& trial, ColumnGeneration& generation, double value, double cutoff);

  BranchingSettings settings_;
  std::vector<bool> unique_items_;
  PseudoCosts pseudo_costs_;
  std::vector<Observation> news_;
  std::optional<double> typical_gain_;
  Work probe_work_ = 0;
  Work credit_ = 0;
};

}  // namespace cleave
