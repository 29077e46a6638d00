#include "detect/ranking.h"

#include <algorithm>
#include <utility>

#include "model/sparse.h"

namespace cleave::detection {
namespace {

constexpr int kMostWaiting = 8;
constexpr int kMostSettled = 5;

// After its equals, so that the detector that ran first wins a tie.
void insert_by_score(std::vector<Rated>& list, Rated rated, int most) {
  const auto place = std::ranges::upper_bound(list, rated.score(), std::greater{}, &Rated::score);
  list.insert(place, std::move(rated));
  if (count(list) > most) list.pop_back();
}

// Whether they differ only in the numbers of their blocks, given that they have equally many.
bool same_blocks(const Rated& a, const Rated& b) {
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
  Rated rated{std::move(proposal), std::move(shape)};
  const auto is_same = [&](const Rated& known) {
    return known.shape.size.blocks == rated.shape.size.blocks && same_blocks(known, rated);
  };
  if (std::ranges::any_of(waiting_, is_same) || std::ranges::any_of(settled_, is_same)) return;
  insert_by_score(waiting_, std::move(rated), kMostWaiting);
}

const std::vector<Rated>& Ranking::settle(double least_score) {
  while (!waiting_.empty() && waiting_.front().score() >= least_score && !deadline_.expired()) {
    if (!settled_.empty() && waiting_.front().score() < kRivalShare * settled_.front().score()) break;
    Rated rated = std::move(waiting_.front());
    waiting_.erase(waiting_.begin());
    rated.contents = contents_of(mip_, rated.proposal.block_of, rated.shape, deadline_);
    insert_by_score(settled_, std::move(rated), kMostSettled);
  }
  return settled_;
}

}  // namespace cleave::detection
