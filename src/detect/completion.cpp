// Completes a partial decomposition: detects blocks in the model without the given master rows, and lays the given
// blocks over each candidate.
#include <algorithm>
#include <utility>

#include <fmt/core.h>

#include "cleave/error.h"
#include "detect/ranking.h"
#include "model/sparse.h"

namespace cleave::detection {
namespace {

constexpr int kOpen = -2;

// Each row's block, kMaster or kOpen.
std::vector<int> places_in(const Decomposition& partial, int row_count) {
  std::vector<int> places(row_count, kMaster);
  for (int b = 0; b < count(partial.blocks); ++b) {
    for (const int i : partial.blocks[b]) places[i] = b;
  }
  for (const int i : partial.open_rows) {
    if (i < 0 || i >= row_count || places[i] != kMaster) {
      throw InputError(fmt::format("open row {} of the decomposition is listed twice, or is not in the model", i));
    }
    places[i] = kOpen;
  }
  return places;
}

// A detected block's open rows join the given block that it meets. If it meets none they form a new block, and if
// several they go to the master, as joining one would link it to the others.
std::vector<int> overlay(std::vector<int> places, int given_blocks, const Decomposition& detected) {
  int next_block = given_blocks;
  for (const std::vector<int>& rows : detected.blocks) {
    int target = kOpen;
    for (const int i : rows) {
      if (places[i] >= 0) target = target == kOpen || target == places[i] ? places[i] : kMaster;
    }
    if (target == kOpen) target = next_block++;
    for (const int i : rows) {
      if (places[i] == kOpen) places[i] = target;
    }
  }
  std::ranges::replace(places, kOpen, kMaster);
  return places;
}

Decomposition complete_open_rows(const Mip& mip, Decomposition partial, const Deadline& deadline) {
  // An empty row says nothing about a block, and a proposal's blocks must not be empty.
  for (std::vector<int>& rows : partial.blocks) std::erase_if(rows, [&](int i) { return mip.rows[i].terms.empty(); });
  std::erase(partial.blocks, std::vector<int>{});
  const std::vector<int> places = places_in(partial, mip.row_count());
  Mip rest = mip;
  for (int i = 0; i < mip.row_count(); ++i) {
    if (places[i] == kMaster) rest.rows[i] = {};
  }

  Ranking ranking(mip, deadline);
  ranking.add({overlay(places, count(partial.blocks), {})});
  for (const DetectedDecomposition& candidate : detect(rest, deadline).candidates) {
    ranking.add({overlay(places, count(partial.blocks), candidate.decomposition)});
  }
  const std::vector<RatedProposal>& ranked = ranking.best();
  return ranked.empty() ? Decomposition{std::move(partial.blocks)} : to_decomposition(ranked.front().proposal.block_of);
}

}  // namespace
}  // namespace cleave::detection

cleave::Decomposition cleave::complete(const Mip& mip, Decomposition partial, const Deadline& deadline) {
  return partial.open_rows.empty() ? partial : detection::complete_open_rows(mip, std::move(partial), deadline);
}
