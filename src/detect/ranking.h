// Keeps the best proposals. It looks into the blocks of only those whose shape could still win.
#pragma once

#include <optional>
#include <vector>

#include "detect/assessment.h"

namespace cleave::detection {

struct RatedProposal {
  Proposal proposal;
  Shape shape;
  std::optional<Contents> contents;

  // Until the contents are known, the most that it can be.
  double score() const { return shape.score * (contents ? contents->factor : kScore.most_symmetry); }
};

class Ranking {
 public:
  // `mip` must outlive this.
  Ranking(const Mip& mip, const Deadline& deadline) : mip_(mip), deadline_(deadline) {}

  // Ignores a proposal without blocks, one that is known already, and all after the deadline.
  void add(Proposal proposal);

  // The best proposals, the best first and each with its contents. They include the contenders: those whose score is
  // close to the best. Proposals that cannot reach `least_score` stay unexamined.
  const std::vector<RatedProposal>& best(double least_score = 0);

 private:
  const Mip& mip_;
  Deadline deadline_;
  std::vector<RatedProposal> unexamined_;  // without contents, the best first
  std::vector<RatedProposal> examined_;
};

}  // namespace cleave::detection
