// Small operations on sparse vectors.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "cleave/model.h"

namespace cleave {

// A container's size in the type that indices have.
template <typename Container>
int count(const Container& container) {
  return static_cast<int>(container.size());
}

inline double dot(const SparseVector& terms, std::span<const double> dense) {
  double sum = 0;
  for (const auto& [index, value] : terms) sum += value * dense[index];
  return sum;
}

// The entry at `index` of terms that are sorted by index.
double value_at(const SparseVector& sorted, int index);

// Sorts by index, adds up repeated indices and drops zeros.
void normalize(SparseVector& terms);

// The entries whose magnitude exceeds `threshold`.
SparseVector to_sparse(std::span<const double> dense, double threshold = 0);
std::vector<double> to_dense(const SparseVector& terms, int size);

// Folds `value` into a running hash. The order of calls matters.
inline std::uint64_t mix(std::uint64_t hash, std::uint64_t value) {
  hash = (hash + value + 0x9e3779b97f4a7c15ULL + (hash << 7U)) * 0xbf58476d1ce4e5b9ULL;
  return hash ^ (hash >> 29U);
}
std::uint64_t hash_of(double value);
std::uint64_t hash_of(const SparseVector& terms);

}  // namespace cleave
