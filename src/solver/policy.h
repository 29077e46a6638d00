// Which strategies the portfolio holds for a plan, and what share of the work each gets. docs/methods.md has the rules.
#pragma once

#include <optional>

#include "compact/branch_and_cut.h"
#include "primal/primal_settings.h"
#include "solver/contest.h"
#include "solver/plan.h"
#include "solver/portfolio.h"
#include "tree/branch_and_price.h"

namespace cleave {

struct PolicyParameters {
  // Branch-and-price starts alone, for this much work on each thread. Most clear cases end within it, and so pay
  // nothing for the compact method. A large model gets longer, as the compact method would be slow even to start on it.
  Work clear_head_start = 1'500'000'000;
  Work clear_head_start_per_nonzero = 3000;
  Work open_head_start = 50'000'000;
  Work slow_round = 50'000'000;  // pricing that takes longer is too slow for a tree
  double review_growth = 1.25;   // of the work, from one review of the shares to the next
  ContestParameters contest;
  PortfolioParameters turns;
};

// All that the strategies are made from.
struct SearchInput {
  const Mip& mip;
  CompactSettings compact;
  std::optional<TreeProblem> problem;  // empty for the compact method
  TreeOptions tree;
  int threads_side_by_side = 1;  // with 1, the strategies take turns however many threads the tree has
  PrimalSettings primal;
};

Outcome run_strategies(const Plan& plan, const SolveContext& context, SearchInput input, Incumbent& incumbent,
                       const PolicyParameters& parameters = {});

}  // namespace cleave
