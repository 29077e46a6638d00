// A decomposition as the detectors propose it, before it is scored.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "detect/detect.h"

namespace cleave::detection {

inline constexpr int kMaster = -1;

struct Proposal {
  std::vector<int> block_of;  // row -> block, or kMaster. The blocks count from 0, and none is empty.
  DetectionMethod method = DetectionMethod::kComponents;
  std::string origin;  // a sentence on how it was found
};

// Takes a detector's proposals, and returns false once it wants no more.
using ProposalSink = std::function<bool(Proposal)>;

// What ties the blocks together: a flag for each row, and one for each variable.
struct Border {
  explicit Border(const Mip& mip) : rows(mip.rows.size()), variables(mip.variables.size()) {}

  std::vector<char> rows;
  std::vector<char> variables;
};

// Each row's block, where the blocks are the connected parts of the matrix without `border`. A border row that lies
// within one block joins it.
std::vector<int> blocks_within(const Mip& mip, const Border& border);

Decomposition to_decomposition(const std::vector<int>& block_of);

// For a pass over the rows that is at row `i`: fetches what a later row will need of `by_variable`. Once that outgrows
// the cache, waiting for its entries one by one would take most of the time. Unless it is inlined first, GCC takes it
// for a function without effect and drops the calls.
template <typename Entry>
[[gnu::always_inline]] inline void fetch_ahead(const Mip& mip, int i, const std::vector<Entry>& by_variable) {
  constexpr int kRowsAhead = 4;
  constexpr std::size_t kMostTerms = 64;
  if (i + 2 * kRowsAhead >= mip.row_count()) return;
  __builtin_prefetch(mip.rows[i + 2 * kRowsAhead].terms.data());
  const SparseVector& terms = mip.rows[i + kRowsAhead].terms;
  for (std::size_t k = 0; k < std::min(terms.size(), kMostTerms); ++k) __builtin_prefetch(&by_variable[terms[k].index]);
}

std::int64_t count_nonzeros(const Mip& mip);

// Up to `most` thresholds t that split `sizes` at a gap, into those of at least t and the smaller ones; the widest gaps
// first. The sizes of at least t make up at most 60 % of the sum.
std::vector<int> thresholds_at_gaps(std::vector<int> sizes, int most);

}  // namespace cleave::detection
