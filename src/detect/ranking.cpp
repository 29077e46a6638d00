#include "detect/ranking.h"

#include <algorithm>
#include <utility>

#include "model/sparse.h"

namespace cleave::detection {
namespace {

// After its equals, so that the detector that ran first wins a tie.
void insert_by_score(std::vector<RatedProposal>& list, RatedProposal rated, int most) {
  const auto place = std::ranges::upper_bound(list, rated.score(), std::greater{}, &RatedProposal::score);
  list.insert(place, std::move(rated));
  if (count(list) > most) list.pop_back();
}

// Whether they differ only in the numbers of their blocks, given that they have equally many.
bool same_blocks(const RatedProposal& a, const RatedProposal& b) {
  std::vector<int> renamed(a.shape.size.blocks, kMaster);
  return std::ranges::equal(a.proposal.block_of, b.proposal.block_of, [&](int own, int other) {
    if (own == kMaster || other == kMaster) return own == other;
    if (renamed[own] == kMaster) renamed[own] = other;
    return renamed[own] == other;
  });
}

}  // namespace

void Ranking::add(Proposal proposal) {
  if (deadline_.expired()) return;
  Shape shape = shape_of(mip_, proposal.block_of);
  if (shape.size.blocks == 0) return;
  RatedProposal rated{std::move(proposal), std::move(shape)};
  const auto is_same = [&](const RatedProposal& known) {
    return known.shape.size.blocks == rated.shape.size.blocks && same_blocks(known, rated);
  };
  if (std::ranges::any_of(unexamined_, is_same) || std::ranges::any_of(examined_, is_same)) return;
  insert_by_score(unexamined_, std::move(rated), kSearch.most_unexamined);
}

const std::vector<RatedProposal>& Ranking::best(double least_score) {
  while (!unexamined_.empty() && unexamined_.front().score() >= least_score && !deadline_.expired()) {
    if (!examined_.empty() && unexamined_.front().score() < kSearch.contender_share * examined_.front().score()) break;
    RatedProposal rated = std::move(unexamined_.front());
    unexamined_.erase(unexamined_.begin());
    rated.contents = contents_of(mip_, rated.proposal.block_of, rated.shape, deadline_);
    insert_by_score(examined_, std::move(rated), kSearch.most_examined);
  }
  return examined_;
}

}  // namespace cleave::detection
