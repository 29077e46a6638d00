// Which strategies the portfolio holds for a plan, and what share of the work each gets. docs/methods.md has the rules.
#pragma once

#include <optional>

#include "compact/branch_and_cut.h"
#include "primal/primal_settings.h"
#include "solver/portfolio.h"
#include "tree/branch_and_price.h"

namespace cleave {

// For when the plan leaves the method open, and both share one thread.
struct PolicyParameters {
  Work head_start = 3'000'000'000;  // for the root of branch-and-price, if the user gave the blocks
  double pricing_share = 1.0 / 8;   // after that, of the compact method's work
  // The head start wins unless cuts on the compact model lift the LP bound this many times as far, with no more work.
  // The margin is for the cuts that branch-and-price has still to add.
  double cut_margin = 1.5;
  // Later, branch-and-price wins if its bound closes this share of the gap that the compact method has left.
  double winning_share_of_gap = 0.5;
  double guessed_gap = 0.02;     // relative to the bound, while there is no solution
  Work slow_round = 50'000'000;  // pricing that takes longer is too slow for a tree
  PortfolioParameters turns;
};

// All that the strategies are made from.
struct SearchInput {
  const Mip& mip;
  CompactSettings compact;
  std::optional<TreeProblem> problem;  // empty for the compact method
  TreeOptions tree;
  bool blocks_given = false;
  bool side_by_side = false;  // the two methods may have threads of their own
  PrimalSettings primal;
};

// `planned` is kAuto if both methods are to be tried.
Outcome run_strategies(Method planned, const SolveContext& context, SearchInput input, Incumbent& incumbent,
                       const PolicyParameters& parameters = {});

}  // namespace cleave
