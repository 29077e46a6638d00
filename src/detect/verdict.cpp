#include "detect/verdict.h"

#include <fmt/core.h>

namespace cleave::detection {
namespace {

// Whether the blocks are of similar sizes, hold nearly all integer variables, and score well.
bool is_balanced(const RatedProposal& rated) {
  return rated.shape.largest_share <= kVerdict.most_clear_largest_share &&
         rated.shape.integer_share >= kVerdict.least_clear_integer_share && rated.score() >= kVerdict.least_clear_score;
}

}  // namespace

Judgement judge(const RatedProposal& rated) {
  using enum Verdict;
  const Contents& contents = *rated.contents;
  if (contents.fractional_share == 0) {
    return {kNotWorthIt, "the blocks' LP relaxations seem integral, so the bound would be no better than the LP's"};
  }
  if (rated.shape.largest_share > kVerdict.most_useful_largest_share)
    return {kNotWorthIt, "one block has nearly all that is not in the master"};
  if (rated.score() < kVerdict.least_useful_score) return {kNotWorthIt, "the master or the blocks are too large"};
  if (!is_balanced(rated)) return {kUnsure, "the blocks can lift the bound, but the master or a block is large"};
  if (contents.pricer != &general_pricer_type()) {
    return {kClear, "the blocks can lift the bound, and a fast pricer solves them"};
  }
  if (2 * contents.distinct_blocks < rated.shape.size.blocks) {
    return {kClear, "the blocks can lift the bound, and merging the identical ones removes their symmetry"};
  }
  return {kUnsure, "the blocks can lift the bound, but each must be priced as a MIP"};
}

bool is_hard_to_beat(const RatedProposal& rated) {
  const int master_rows = rated.shape.size.master_rows + rated.shape.copies;
  const bool tiny_master = master_rows * kVerdict.rows_per_master_row <= std::ssize(rated.proposal.block_of);
  return judge(rated).verdict == Verdict::kClear ||
         (is_balanced(rated) && tiny_master && rated.shape.largest_share <= kVerdict.most_even_largest_share);
}

std::string explain(const RatedProposal& rated) {
  const Contents& contents = *rated.contents;
  return fmt::format("{} The blocks {}, and their LP relaxations {}.", rated.proposal.origin,
                     contents.pricer->description,
                     contents.fractional_share > 0 ? "can be fractional" : "seem integral");
}

}  // namespace cleave::detection
