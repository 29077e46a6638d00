#include "cuts/original/selection.h"

#include <algorithm>
#include <cmath>

#include "model/numerics.h"
#include "model/sparse.h"

namespace cleave {
namespace {

struct Ranked {
  int position = 0;
  double norm = 0;
  double score = 0;
};

std::vector<Ranked> rank(std::span<const CutCandidate> candidates, const SelectionRule& rule) {
  double longest = 1;
  for (const CutCandidate& candidate : candidates) longest = std::max<double>(longest, candidate.length);
  std::vector<Ranked> ranked;
  for (int i = 0; i < count(candidates); ++i) {
    const auto& [direction, violation, length] = candidates[i];
    const double norm = std::max(euclidean_norm(direction), kZeroTolerance);
    if (violation <= kFeasibilityTolerance || violation < rule.min_efficacy * norm) continue;
    ranked.push_back({i, norm, violation / norm * (1 - rule.sparsity_weight * length / longest)});
  }
  std::ranges::stable_sort(ranked, std::greater{}, &Ranked::score);
  return ranked;
}

}  // namespace

double euclidean_norm(const SparseVector& terms) {
  double squares = 0;
  for (const Term& term : terms) squares += term.value * term.value;
  return std::sqrt(squares);
}

std::vector<int> select_cuts(std::span<const CutCandidate> candidates, const SelectionRule& rule) {
  int dimension = 0;
  for (const CutCandidate& candidate : candidates) {
    for (const Term& term : candidate.direction) dimension = std::max(dimension, term.index + 1);
  }
  std::vector<double> dense(dimension);
  std::vector<Ranked> chosen;
  for (const Ranked& next : rank(candidates, rule)) {
    if (count(chosen) >= rule.max_cuts) break;
    const SparseVector& direction = candidates[next.position].direction;
    for (const auto& [index, value] : direction) dense[index] = value;
    const bool parallel = std::ranges::any_of(chosen, [&](const Ranked& other) {
      return dot(candidates[other.position].direction, dense) > rule.max_parallelism * next.norm * other.norm;
    });
    for (const Term& term : direction) dense[term.index] = 0;
    if (!parallel) chosen.push_back(next);
  }
  std::vector<int> positions;
  positions.reserve(chosen.size());
  for (const Ranked& cut : chosen) positions.push_back(cut.position);
  return positions;
}

}  // namespace cleave
