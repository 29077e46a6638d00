#include "cuts/original/cut_gate.h"

#include <algorithm>

#include "model/numerics.h"

namespace cleave {
namespace {

constexpr std::int64_t kPoolNonzeros = 4'000'000;  // about 64 MB; the oldest cuts go first

std::uint64_t hash_of(const Cut& cut) { return mix(cleave::hash_of(cut.row.terms), cleave::hash_of(cut.row.upper)); }

}  // namespace

CutGauge::CutGauge(const Mip& mip, std::vector<bool> relevant)
    : relevant_(std::move(relevant)),
      equation_of_(relevant_.size(), {-1, 0}),
      direction_(count(relevant_)),
      shares_(mip.row_count()) {
  for (const Row& row : mip.rows) {
    if (row.lower != row.upper) continue;
    SparseVector terms = row.terms;
    std::erase_if(terms, [&](const Term& term) { return !relevant_[term.index]; });
    if (std::ranges::any_of(terms, [&](const Term& term) { return equation_of_[term.index].index >= 0; })) continue;
    const double norm = euclidean_norm(terms);
    for (auto& [j, value] : terms) equation_of_[j] = {count(equations_), value /= norm};
    equations_.push_back(std::move(terms));
  }
}

CutCandidate CutGauge::candidate(const Row& cut, std::span<const double> x) {
  CutCandidate candidate{{}, violation(cut, x), count(cut.terms)};
  if (candidate.violation <= 0) return candidate;
  for (const auto& [j, value] : cut.terms) {
    if (!relevant_[j]) continue;
    direction_.add(j, value);
    if (equation_of_[j].index >= 0) shares_.add(equation_of_[j].index, value * equation_of_[j].value);
  }
  for (const auto& [equation, share] : shares_.take()) {
    for (const auto& [j, value] : equations_[equation]) direction_.add(j, -share * value);
  }
  candidate.direction = direction_.take();
  if (candidate.direction.empty()) candidate.direction = cut.terms;
  return candidate;
}

std::vector<Cut> CutGauge::best(std::vector<Cut> cuts, std::span<const double> x, const SelectionRule& rule) {
  std::vector<CutCandidate> candidates;
  candidates.reserve(cuts.size());
  for (const Cut& cut : cuts) candidates.push_back(candidate(cut.row, x));
  std::vector<Cut> chosen;
  for (const int position : select_cuts(candidates, rule)) chosen.push_back(std::move(cuts[position]));
  return chosen;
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
