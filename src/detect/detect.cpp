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

// Runs the detectors, the cheapest first, until the best proposal is hard to beat.
class Detector {
 public:
  Detector(const Mip& mip, const Deadline& deadline)
      : mip_(mip), deadline_(deadline), nonzeros_(count_nonzeros(mip)), ranking_(mip, deadline) {}

  std::vector<RatedProposal> run() {
    if (deadline_.expired()) return {};
    ranking_.add({blocks_within(mip_, Border(mip_)), DetectionMethod::kComponents, "No row ties the blocks together."});
    if (!deadline_.expired()) propose_row_types(mip_, sink(kSearch.least_row_type_proposals));
    if (is_done()) return ranking_.best();
    propose_dense_borders(mip_, sink());
    if (!deadline_.expired()) propose_row_types_by_length(mip_, sink());
    if (deadline_.expired()) return ranking_.best();
    if (nonzeros_ <= kSearch.most_sorted_nonzeros) return run_sorted();
    propose_staircase(mip_, deadline_, sink());
    return ranking_.best();
  }

 private:
  // The steps whose outcome depends on the order of rows and variables.
  std::vector<RatedProposal> run_sorted() {
    const SortedMip sorted = in_canonical_order(mip_, deadline_);
    propose_staircase(sorted.mip, deadline_, sink_from(sorted));
    if (is_done()) return ranking_.best();
    propose_partitions(sorted.mip, sink_from(sorted));
    std::vector<RatedProposal> ranked = ranking_.best();
    if (!ranked.empty() && judge(ranked.front()).verdict == Verdict::kUnsure) try_contenders(ranked, sorted, deadline_);
    return ranked;
  }

  // Takes fewer proposals for a larger model, but at least `least`.
  ProposalSink sink(std::int64_t least = kSearch.least_proposals) {
    return [this, left = std::max(least, kSearch.nonzero_budget / (nonzeros_ + 1))](Proposal proposal) mutable {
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
    const std::vector<RatedProposal>& ranked = ranking_.best(kVerdict.least_clear_score);
    return deadline_.expired() || (!ranked.empty() && is_hard_to_beat(ranked.front()));
  }

  const Mip& mip_;
  Deadline deadline_;
  std::int64_t nonzeros_;
  Ranking ranking_;
};

Detection present(const std::vector<RatedProposal>& ranked) {
  if (ranked.empty()) return {.reason = "no blocks were found"};
  const Judgement judgement = judge(ranked.front());
  Detection detection{.verdict = judgement.verdict, .reason = judgement.reason};
  for (const RatedProposal& rated : ranked) {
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
