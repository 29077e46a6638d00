// Predicts how well branch-and-price will do on a proposal, in two steps: its shape costs one pass over the matrix,
// and its contents, which only the best shapes are asked for, take a look into a few blocks.
#pragma once

#include <cstdint>
#include <vector>

#include "detect/block_traits.h"
#include "detect/parameters.h"
#include "detect/proposal.h"

namespace cleave::detection {

struct Shape {
  DecompositionSize size;  // as if all blocks differed
  int copies = 0;          // of linking variables; each costs a master row
  std::vector<std::int64_t> block_nonzeros;
  std::vector<char> linked;        // for each block, whether it has a linking variable
  std::int64_t largest_block = 0;  // its non-zeros
  double largest_share = 0;        // its part of the blocks' non-zeros
  double integer_share = 0;        // the part of the integer variables that is in blocks
  double score = 0;                // from 0 to about 1
};

Shape shape_of(const Mip& mip, const std::vector<int>& block_of);

struct Contents {
  int distinct_blocks = 0;
  const PricerType* pricer = &general_pricer_type();  // the slowest among the blocks sampled
  double fractional_share = 0;                        // of the blocks sampled
  double factor = 0;                                  // on the shape's score; at most kScore.most_symmetry
};

Contents contents_of(const Mip& mip, const std::vector<int>& block_of, const Shape& shape, const Deadline& deadline);

}  // namespace cleave::detection
