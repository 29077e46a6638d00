// The one way by which cuts on the original variables reach an LP, and the pool of those that were once violated.
#pragma once

#include <cstdint>
#include <deque>
#include <span>
#include <unordered_set>
#include <vector>

#include "cuts/original/cut.h"
#include "cuts/original/selection.h"

namespace cleave {

// A cut as a candidate at `x`. Only variables above their lower bounds give it a direction: the others, of which a
// dense cut has thousands, would make all cuts look shallow and parallel.
CutCandidate candidate_at(const Row& cut, std::span<const Variable> variables, std::span<const double> x);

// The best of `cuts` at `x`. Of two equal ones at most one is chosen.
std::vector<Cut> best_cuts(std::vector<Cut> cuts, std::span<const Variable> variables, std::span<const double> x,
                           const SelectionRule& rule);

// Remembers cuts, each once, and forgets the oldest when it is full.
class CutPool {
 public:
  void add(const Cut& cut);
  std::vector<Cut> violated_by(std::span<const double> x) const;
  std::int64_t nonzeros() const { return nonzeros_; }

 private:
  std::deque<Cut> cuts_;
  std::unordered_set<std::uint64_t> hashes_;
  std::int64_t nonzeros_ = 0;
};

}  // namespace cleave
