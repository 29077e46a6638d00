#include "detect/verdict.h"

#include <fmt/core.h>

namespace cleave::detection {
namespace {

constexpr double kLeastUsefulScore = 0.03;

// Whether the blocks are of a size with one another, and have nearly all that makes the model hard.
bool is_tidy(const Rated& rated) {
  return rated.shape.largest_share <= 0.6 && rated.shape.integer_share >= 0.9 && rated.score() >= kLeastClearScore;
}

}  // namespace

Judgement judge(const Rated& rated) {
  using enum Verdict;
  const Contents& contents = *rated.contents;
  if (contents.fractional_share == 0) {
    return {kNotWorthIt, "the blocks' LP relaxations seem integral, so the bound would be no better than the LP's"};
  }
  if (rated.shape.largest_share > 0.9) return {kNotWorthIt, "one block has nearly all that is not in the master"};
  if (rated.score() < kLeastUsefulScore) return {kNotWorthIt, "the master or the blocks are too large"};
  if (!is_tidy(rated)) return {kUnsure, "the blocks can lift the bound, but the master or a block is large"};
  if (contents.pricer != &general_pricer_type()) {
    return {kClear, "the blocks can lift the bound, and a fast pricer solves them"};
  }
  if (2 * contents.distinct_blocks < rated.shape.size.blocks) {
    return {kClear, "the blocks can lift the bound, and merging the identical ones removes their symmetry"};
  }
  return {kUnsure, "the blocks can lift the bound, but each must be priced as a MIP"};
}

bool is_hard_to_beat(const Rated& rated) {
  constexpr int kRowsForEachMasterRow = 16;
  const int master_rows = rated.shape.size.master_rows + rated.shape.copies;
  const bool tiny_master = master_rows * kRowsForEachMasterRow <= std::ssize(rated.proposal.block_of);
  return judge(rated).verdict == Verdict::kClear || (is_tidy(rated) && tiny_master && rated.shape.largest_share <= 0.3);
}

std::string explain(const Rated& rated) {
  const Contents& contents = *rated.contents;
  return fmt::format("{} The blocks {}, and their LP relaxations {}.", rated.proposal.origin,
                     contents.pricer->description,
                     contents.fractional_share > 0 ? "can be fractional" : "seem integral");
}

}  // namespace cleave::detection
