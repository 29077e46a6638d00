// A decomposition as the detectors propose it, before anything is known of its worth.
#pragma once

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

std::int64_t count_nonzeros(const Mip& mip);

// A few values t, each of which parts `sizes` into those of at least t and some smaller ones; the widest gaps first.
// The large ones make up at most a little over half of the sum.
std::vector<int> thresholds_at_gaps(std::vector<int> sizes, int most);

}  // namespace cleave::detection
