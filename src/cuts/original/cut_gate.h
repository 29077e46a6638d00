// The one way by which cuts on the original variables reach an LP, and the pool of those that were once violated.
#pragma once

#include <cstdint>
#include <deque>
#include <span>
#include <unordered_set>
#include <vector>

#include "cuts/original/cut.h"
#include "cuts/original/rounding.h"
#include "cuts/original/selection.h"

namespace cleave {

// Measures and selects cuts within the space where they matter. It looks only at some variables: the thousands that a
// master's solution does not use would make all dense cuts look shallow. And it ignores what a cut has in common with
// the model's equations, which would make them all look parallel.
class CutGauge {
 public:
  CutGauge(const Mip& mip, std::vector<bool> relevant);

  CutCandidate candidate(const Row& cut, std::span<const double> x);
  // The best of `cuts` at `x`. Of two equal ones at most one is chosen.
  std::vector<Cut> best(std::vector<Cut> cuts, std::span<const double> x, const SelectionRule& rule);

 private:
  std::vector<bool> relevant_;
  std::vector<SparseVector> equations_;  // disjoint ones, on the relevant variables, of norm 1
  std::vector<Term> equation_of_;        // by variable: its equation, or -1, and its coefficient there
  SparseSum direction_, shares_;
};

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
