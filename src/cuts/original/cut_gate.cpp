#include "cuts/original/cut_gate.h"

#include "model/tolerances.h"

namespace cleave {
namespace {

constexpr std::int64_t kPoolNonzeros = 4'000'000;

std::uint64_t hash_of(const Cut& cut) { return mix(cleave::hash_of(cut.row.terms), cleave::hash_of(cut.row.upper)); }

}  // namespace

CutCandidate candidate_at(const Row& cut, std::span<const Variable> variables, std::span<const double> x) {
  CutCandidate candidate{{}, violation(cut, x), count(cut.terms)};
  if (candidate.violation <= 0) return candidate;
  for (const Term& term : cut.terms) {
    if (x[term.index] > variables[term.index].lower + kZeroTolerance) candidate.direction.push_back(term);
  }
  if (candidate.direction.empty()) candidate.direction = cut.terms;
  return candidate;
}

std::vector<Cut> best_cuts(std::vector<Cut> cuts, std::span<const Variable> variables, std::span<const double> x,
                           const SelectionRule& rule) {
  std::vector<CutCandidate> candidates;
  for (const Cut& cut : cuts) candidates.push_back(candidate_at(cut.row, variables, x));
  std::vector<Cut> best;
  for (const int position : select_cuts(candidates, rule)) best.push_back(std::move(cuts[position]));
  return best;
}

void CutPool::add(const Cut& cut) {
  if (!hashes_.insert(hash_of(cut)).second) return;
  cuts_.push_back(cut);
  nonzeros_ += count(cut.row.terms);
  while (nonzeros_ > kPoolNonzeros) {
    nonzeros_ -= count(cuts_.front().row.terms);
    hashes_.erase(hash_of(cuts_.front()));
    cuts_.pop_front();
  }
}

std::vector<Cut> CutPool::violated_by(std::span<const double> x) const {
  std::vector<Cut> violated;
  for (const Cut& cut : cuts_) {
    if (violation(cut.row, x) > kFeasibilityTolerance) violated.push_back(cut);
  }
  return violated;
}

}  // namespace cleave
