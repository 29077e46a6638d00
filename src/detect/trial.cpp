#include "detect/trial.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "master/column_generation.h"
#include "model/numerics.h"
#include "model/sparse.h"

namespace cleave::detection {
namespace {

Decomposition in_sorted_rows(const Proposal& proposal, const SortedMip& sorted) {
  std::vector<int> block_of;
  block_of.reserve(sorted.original_row.size());
  for (const int i : sorted.original_row) block_of.push_back(proposal.block_of[i]);
  Decomposition decomposition = to_decomposition(block_of);
  std::ranges::sort(decomposition.blocks);
  return decomposition;
}

// What a short run shows: the Dantzig-Wolfe bound is at least `lower`, and likely at most `upper`.
struct BoundRange {
  double lower = -kInfinity;
  double upper = kInfinity;  // the restricted master's value, which the stabilising box may lower
};

BoundRange run_trial(const Mip& mip, const Decomposition& decomposition, const Deadline& deadline) {
  const std::optional<Reformulation> reformulation = reformulate(mip, decomposition, true, deadline);
  if (!reformulation) return {};
  ColumnGeneration generation(*reformulation, {.volume = false}, deadline);
  RootStart start = generation.start_root(kTrial.lp_work);
  if (start.lp_bound == -kInfinity) return {};
  const SolvedNode root = generation.solve(std::move(start.node), {.work = kTrial.work});
  return {root.node.bound, std::max(root.node.bound, root.value)};
}

}  // namespace

void try_contenders(std::vector<RatedProposal>& ranked, const SortedMip& sorted, const Deadline& deadline) {
  const auto is_contender = [&](const RatedProposal& rated) {
    return rated.score() >= kSearch.contender_share * ranked.front().score();
  };
  const int contenders =
      std::min<int>(kTrial.most_trials, std::ranges::find_if_not(ranked, is_contender) - ranked.begin());
  if (contenders < 2 || count_nonzeros(sorted.mip) > kTrial.most_nonzeros) return;

  const auto trial = [&](int k) { return run_trial(sorted.mip, in_sorted_rows(ranked[k].proposal, sorted), deadline); };
  int winner = 0;
  BoundRange best = trial(0);
  for (int k = 1; k < contenders && best.upper < kInfinity && !deadline.expired(); ++k) {
    const BoundRange range = trial(k);
    if (within(range.lower, -kInfinity, best.upper)) continue;
    winner = k;
    best = range;
  }
  if (winner == 0) return;
  ranked[winner].proposal.origin += " It reached the best bound in a short trial of column generation.";
  std::rotate(ranked.begin(), ranked.begin() + winner, ranked.begin() + winner + 1);
}

}  // namespace cleave::detection
