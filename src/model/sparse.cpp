#include "model/sparse.h"

#include <algorithm>
#include <bit>
#include <cmath>

namespace cleave {

double value_at(const SparseVector& sorted, int index) {
  const auto found = std::ranges::lower_bound(sorted, index, {}, &Term::index);
  return found != sorted.end() && found->index == index ? found->value : 0.0;
}

void normalize(SparseVector& terms) {
  if (!std::ranges::is_sorted(terms, {}, &Term::index)) std::ranges::stable_sort(terms, {}, &Term::index);
  std::size_t kept = 0;
  for (const Term& term : terms) {
    if (kept > 0 && terms[kept - 1].index == term.index) {
      terms[kept - 1].value += term.value;
    } else {
      terms[kept++] = term;
    }
  }
  terms.resize(kept);
  std::erase_if(terms, [](const Term& term) { return term.value == 0; });
}

SparseVector to_sparse(std::span<const double> dense, double threshold) {
  SparseVector terms;
  for (int j = 0; j < count(dense); ++j) {
    if (std::abs(dense[j]) > threshold) terms.push_back({j, dense[j]});
  }
  return terms;
}

std::vector<double> to_dense(const SparseVector& terms, int size) {
  std::vector<double> dense(size);
  for (const auto& [index, value] : terms) dense[index] = value;
  return dense;
}

// Adding 0 turns -0 into +0, so that equal numbers hash alike.
std::uint64_t hash_of(double value) { return mix(0, std::bit_cast<std::uint64_t>(value + 0.0)); }

std::uint64_t hash_of(const SparseVector& terms) {
  std::uint64_t hash = 0;
  for (const auto& [index, value] : terms) hash = mix(mix(hash, index), hash_of(value));
  return hash;
}

}  // namespace cleave
