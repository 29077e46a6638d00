#include "detect/detect.h"

#include <algorithm>
#include <utility>

#include "detect/canonical_order.h"
#include "detect/partition.h"
#include "detect/ranking.h"
#include "detect/row_classes.h"
#include "detect/staircase.h"
#include "detect/trial.h"
#include "detect/verdict.h"
#include "model/sparse.h"

namespace cleave::detection {
namespace {

constexpr std::int64_t kMostSortedNonzeros = 400'000;
constexpr int kLeastRowTypeProposals = 6;  // all unions of three classes

// Runs the detectors, the cheapest first, until the best proposal is hard to beat.
class Detector {
 public:
  Detector(const Mip& mip, const Deadline& deadline)
      : mip_(mip), deadline_(deadline), nonzeros_(count_nonzeros(mip)), ranking_(mip, deadline) {}

  std::vector<Rated> run() {
    if (deadline_.expired()) return {};
    ranking_.add({blocks_within(mip_, Border(mip_)), DetectionMethod::kComponents, "No row ties the blocks together."});
    if (!deadline_.expired()) propose_row_types(mip_, sink(kLeastRowTypeProposals));
    if (is_done()) return ranking_.settle();
    propose_dense_borders(mip_, sink());
    if (!deadline_.expired()) propose_row_types_by_length(mip_, sink());
    if (deadline_.expired()) return ranking_.settle();
    if (nonzeros_ <= kMostSortedNonzeros) return run_sorted();
    propose_staircase(mip_, deadline_, sink());
    return ranking_.settle();
  }

 private:
  // The steps whose outcome depends on the order of rows and variables.
  std::vector<Rated> run_sorted() {
    const SortedMip sorted = in_canonical_order(mip_, deadline_);
    propose_staircase(sorted.mip, deadline_, sink_from(sorted));
    if (is_done()) return ranking_.settle();
    propose_partitions(sorted.mip, sink_from(sorted));
    std::vector<Rated> ranked = ranking_.settle();
    if (!ranked.empty() && judge(ranked.front()).verdict == Verdict::kUnsure) try_rivals(ranked, sorted, deadline_);
    return ranked;
  }

  // Each proposal costs a few passes over the matrix, so a detector may make fewer for a large model.
  ProposalSink sink(std::int64_t least = 2) {
    constexpr std::int64_t kNonzeroBudget = 2'000'000;
    return [this, left = std::max(least, kNonzeroBudget / (nonzeros_ + 1))](Proposal proposal) mutable {
      ranking_.add(std::move(proposal));
      return --left > 0 && !deadline_.expired();
    };
  }

  ProposalSink sink_from(const SortedMip& sorted) {
    return [&sorted, take = sink()](Proposal proposal) {
      const std::vector<int> block_of = proposal.block_of;
      for (int i = 0; i < count(block_of); ++i) proposal.block_of[sorted.original_row[i]] = block_of[i];
      return take(std::move(proposal));
    };
  }

  bool is_done() {
    const std::vector<Rated>& ranked = ranking_.settle(kLeastClearScore);
    return deadline_.expired() || (!ranked.empty() && is_hard_to_beat(ranked.front()));
  }

  const Mip& mip_;
  Deadline deadline_;
  std::int64_t nonzeros_;
  Ranking ranking_;
};

Detection present(const std::vector<Rated>& ranked) {
  if (ranked.empty()) return {.reason = "no blocks were found"};
  const Judgement judgement = judge(ranked.front());
  Detection detection{.verdict = judgement.verdict, .reason = judgement.reason};
  for (const Rated& rated : ranked) {
    DecompositionSize size = rated.shape.size;
    size.distinct_blocks = rated.contents->distinct_blocks;
    detection.candidates.push_back(
        {to_decomposition(rated.proposal.block_of), size, rated.proposal.method, explain(rated)});
  }
  return detection;
}

}  // namespace
}  // namespace cleave::detection

cleave::Detection cleave::detect(const Mip& mip, const Deadline& deadline) {
  return detection::present(detection::Detector(mip, deadline).run());
}
