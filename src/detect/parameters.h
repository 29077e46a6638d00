// The policy of detection: how proposals are scored and judged, and how much work they get. The values were chosen on
// the benchmark models. A poor one costs time, never correctness. docs/detection.md describes the steps.
#pragma once

#include <cstdint>

#include "base/effort.h"

namespace cleave::detection {

// score = coverage * division * master * gain * pricing speed * symmetry, where
//
//   division = division_offset - (the largest block's share of the blocks' non-zeros)
//   master   = 1 / (1 + master_weight * master rows / variables)
//   gain     = least_gain + (1 - least_gain) * (the share of blocks with fractional LP vertices)
//   symmetry = 1 + (most_symmetry - 1) * (the share of blocks that aggregation removes)
struct ScoreParameters {
  double division_offset = 1.02;  // above 1, since a single block is poor but better than none
  double master_weight = 3;
  double least_gain = 0.01;  // above 0, so that proposals with integral blocks are still ranked
  double most_symmetry = 1.5;
  // Gain and pricing speed are judged on this many blocks.
  int sampled_blocks = 3;
  // A block with more non-zeros is not looked into: no pricer is fast on it.
  std::int64_t largest_examined_block = 200'000;
  // A block counts as integral if its LP has an integral optimum for this many objectives. One with more rows is seldom
  // integral and slow to probe, so it counts as fractional.
  int probes = 8;
  int most_probed_rows = 300;
};
inline constexpr ScoreParameters kScore;

struct VerdictParameters {
  // Decomposing is not worth it below this score, or if one block has more than this share of the blocks' non-zeros.
  double least_useful_score = 0.03;
  double most_useful_largest_share = 0.9;
  // It is a clear case only with this score, no block above this share, and this share of the integers in blocks.
  double least_clear_score = 0.15;
  double most_clear_largest_share = 0.6;
  double least_clear_integer_share = 0.9;
  // Short of a clear case, the search for proposals also ends at a master of one row in so many and blocks this even.
  int rows_per_master_row = 16;
  double most_even_largest_share = 0.3;
};
inline constexpr VerdictParameters kVerdict;

struct SearchParameters {
  // Each proposal costs a few passes over the matrix, so a detector makes  nonzero_budget / non-zeros  of them, but at
  // least these many. Six are all the unions of three classes of rows.
  std::int64_t nonzero_budget = 2'000'000;
  int least_proposals = 2;
  int least_row_type_proposals = 6;
  // A larger model is not put in canonical order, and gets no partition and no trial.
  std::int64_t most_sorted_nonzeros = 400'000;
  // The proposals that are kept before and after a look into their blocks.
  int most_unexamined = 8;
  int most_examined = 5;
  // A proposal with this share of the best score may well be the better one.
  double contender_share = 0.7;
};
inline constexpr SearchParameters kSearch;

struct TrialParameters {
  int most_trials = 3;
  // For each trial's LP relaxation, and for its column generation. Without the first there is no trial.
  Work lp_work = 100'000'000;
  Work work = 10'000'000;
  // Of the model. No budget cuts short the reformulation, one LP of the master or of a block, or a pricer's set-up.
  std::int64_t most_nonzeros = 50'000;
};
inline constexpr TrialParameters kTrial;

}  // namespace cleave::detection
