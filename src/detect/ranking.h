// Keeps the best proposals. It looks into the blocks of only those whose shape could still win.
#pragma once

#include <optional>
#include <vector>

#include "detect/assessment.h"

namespace cleave::detection {

struct Rated {
  Proposal proposal;
  Shape shape;
  std::optional<Contents> contents;

  // Until the contents are known, the most that it can be.
  double score() const { return shape.score * (contents ? contents->factor : kLargestContentsFactor); }
};

// A proposal with this share of the best score may well be the better one.
inline constexpr double kRivalShare = 0.7;

class Ranking {
 public:
  // `mip` must outlive this.
  Ranking(const Mip& mip, const Deadline& deadline) : mip_(mip), deadline_(deadline) {}

  // Ignores a proposal without blocks, one that is known already, and all after the deadline.
  void add(Proposal proposal);

  // The best first. Each has its contents, and the rivals of the best are among them. Proposals that cannot reach
  // `least_score` go on waiting.
  const std::vector<Rated>& settle(double least_score = 0);

 private:
  const Mip& mip_;
  Deadline deadline_;
  std::vector<Rated> waiting_;  // without contents, the best first
  std::vector<Rated> settled_;
};

}  // namespace cleave::detection
