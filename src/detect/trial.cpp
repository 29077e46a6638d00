#include "detect/trial.h"

#include <algorithm>
#include <optional>

#include "master/root_start.h"
#include "model/numerics.h"
#include "model/sparse.h"

namespace cleave::detection {
namespace {

constexpr int kMostTrials = 3;
constexpr Work kTrialWork = 10'000'000;
constexpr int kMostLpIterations = 2000;
constexpr std::int64_t kMostNonzeros = 50'000;
constexpr std::int64_t kMostBlockNonzeros = 500;  // a pricing call is not cut short

Decomposition in_sorted_rows(const Proposal& proposal, const SortedMip& sorted) {
  std::vector<int> block_of;
  block_of.reserve(sorted.original_row.size());
  for (const int i : sorted.original_row) block_of.push_back(proposal.block_of[i]);
  Decomposition decomposition = to_decomposition(block_of);
  std::ranges::sort(decomposition.blocks);
  return decomposition;
}

// Where a short run leaves the Dantzig-Wolfe bound.
struct Bracket {
  double lower = -kInfinity;
  double upper = kInfinity;  // the restricted master's value
};

Bracket run_trial(const Mip& mip, const Decomposition& decomposition, const Deadline& deadline) {
  const std::optional<Reformulation> reformulation = reformulate(mip, decomposition, true, deadline);
  if (!reformulation) return {};
  ColumnGeneration generation(*reformulation, {.volume = false}, deadline);
  RootStart start = start_root(generation, kMostLpIterations);
  if (start.lp_bound == -kInfinity) return {};
  Node& root = start.node;
  const Relaxation relaxation = generation.solve(root, {.work = kTrialWork});
  return {root.bound, std::max(root.bound, relaxation.value)};
}

}  // namespace

void try_rivals(std::vector<Rated>& ranked, const SortedMip& sorted, const Deadline& deadline) {
  const auto is_rival = [&](const Rated& rated) {
    return rated.score() >= kRivalShare * ranked.front().score() && rated.shape.largest_block <= kMostBlockNonzeros;
  };
  const int rivals = std::min<int>(kMostTrials, std::ranges::find_if_not(ranked, is_rival) - ranked.begin());
  if (rivals < 2 || count_nonzeros(sorted.mip) > kMostNonzeros) return;

  const auto trial = [&](int k) { return run_trial(sorted.mip, in_sorted_rows(ranked[k].proposal, sorted), deadline); };
  int winner = 0;
  Bracket best = trial(0);
  for (int k = 1; k < rivals && best.upper < kInfinity && !deadline.expired(); ++k) {
    const Bracket bracket = trial(k);
    if (within(bracket.lower, -kInfinity, best.upper)) continue;
    winner = k;
    best = bracket;
  }
  if (winner == 0) return;
  ranked[winner].proposal.origin += " It reached the best bound in a short trial of column generation.";
  std::rotate(ranked.begin(), ranked.begin() + winner, ranked.begin() + winner + 1);
}

}  // namespace cleave::detection
