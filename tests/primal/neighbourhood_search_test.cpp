// The heuristics that solve sub-MIPs, against all solutions of small models.
#include "primal/neighbourhood_search.h"

#include <algorithm>
#include <set>

#include <gtest/gtest.h>

#include "model/checker.h"
#include "primal/repair.h"
#include "primal/restriction.h"
#include "primal/trivial_points.h"
#include "support/block_models.h"
#include "support/enumeration.h"
#include "support/mixed_oracle.h"

namespace cleave::testing {
namespace {

std::vector<int> blocks_of(const BlockModel& made) {
  std::vector<int> block_of(made.model.variables.size(), kNoBlock);
  for (int k = 0; k < count(made.decomposition.blocks); ++k) {
    for (const int i : made.decomposition.blocks[k]) {
      for (const Term& term : made.model.rows[i].terms) block_of[term.index] = k;
    }
  }
  return block_of;
}

// Distinct blocks, identical ones, or rows of any kind without blocks.
BlockModel small_model(int seed) {
  Random random(seed);
  if (seed % 3 == 0) return assignment_model(random, 6, 3);
  if (seed % 3 == 1) return packing_model(random, 5, 3, 1, false);
  const Mip mip = random_mixed_mip(random, 8, 0, 3);
  return {{.variables = mip.variables, .rows = mip.rows}};
}

TEST(Restriction, HoldsJustTheSolutionsThatAgreeWithTheFixedVariables) {
  for (int seed = 0; seed < 100; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Mip mip = random_mixed_mip(random, 5, seed % 3, 3);
    const Propagator free(mip);
    const double optimum = mixed_optimum(mip);
    if (!std::isfinite(optimum)) continue;
    const RestrictedOutcome whole = search_restriction(mip, free, {});
    ASSERT_TRUE(whole.solution && whole.finished);
    EXPECT_NEAR(mip.objective(*whole.solution), optimum, 1e-5);

    Mip changed = mip;
    for (Variable& variable : changed.variables) variable.cost *= variable.integer ? -1 : 1;
    Mip fixed = changed;
    Propagator bounds(changed);
    for (int j = 0; j < 5; ++j) {
      if (random.chance(0.5)) continue;
      const double value = fixed.variables[j].lower = fixed.variables[j].upper = (*whole.solution)[j];
      bounds.tighten(j, value, value);
    }
    ASSERT_TRUE(bounds.propagate());
    const double best = mixed_optimum(fixed);
    const RestrictedOutcome part =
        search_restriction(changed, bounds, {.cutoff = best + 1e-3, .best_first = seed % 2 == 0});
    ASSERT_TRUE(part.solution);
    EXPECT_TRUE(is_feasible(fixed.variables, fixed.rows, *part.solution));
    EXPECT_NEAR(changed.objective(*part.solution), best, 1e-5);
    EXPECT_FALSE(search_restriction(changed, bounds, {.cutoff = best - 1e-3}).solution);
  }
}

TEST(NeighbourhoodSearch, GrowsUntilItHasLedTheWorstSolutionToTheBest) {
  int several_steps = 0;
  for (int seed = 0; seed < 60; ++seed) {
    SCOPED_TRACE(seed);
    const BlockModel made = small_model(seed);
    const Mip mip = to_mip(made.model);
    const std::vector<std::vector<double>> solutions = enumerate_solutions(mip);
    if (solutions.empty()) continue;
    const auto [best, worst] = std::ranges::minmax(solutions, {}, [&](const auto& x) { return mip.objective(x); });
    NeighbourhoodSearch search(mip, blocks_of(made), seed, {.first_size = 0.5});
    std::vector<double> x = worst;
    int steps = 0;
    for (int tries = 0; tries < 100 && !search.exhausted(); ++tries) {
      const std::optional<std::vector<double>> better = search.improve(x, mip.objective(x) - 1e-6, {});
      if (!better) continue;
      ASSERT_NE(std::ranges::find(solutions, *better), solutions.end());
      ASSERT_LT(mip.objective(*better), mip.objective(x));
      x = *better;
      ++steps;
    }
    EXPECT_TRUE(search.exhausted());
    EXPECT_NEAR(mip.objective(x), mip.objective(best), 1e-6);
    several_steps += steps > 1 ? 1 : 0;
  }
  EXPECT_GE(several_steps, 15);
}

// Each block is a chain over the periods, and each period has a master row. Variable j is of period j % periods.
BlockModel chains(int blocks, int periods) {
  BlockModel made;
  std::vector<Row> shared(periods, {{}, 1, kInfinity});
  for (int k = 0; k < blocks; ++k) {
    made.start_block();
    for (int t = 0; t < periods; ++t) {
      const int j = made.add_variable({0, 1, 1, true});
      shared[t].terms.push_back({j, 1});
      if (t > 0) made.add_block_row({{{j - 1, 1}, {j, 1}}, -kInfinity, 1});
    }
  }
  for (Row& row : shared) made.add_master_row(std::move(row));
  return made;
}

TEST(Neighbourhoods, FreeWholeBlocksOrAWindowAcrossThem) {
  constexpr int kBlocks = 5, kPeriods = 20;
  const BlockModel made = chains(kBlocks, kPeriods);
  const Mip mip = to_mip(made.model);
  const std::vector<SparseVector> columns = transpose(mip.rows, mip.variable_count());
  Neighbourhoods neighbourhoods(mip, columns, blocks_of(made));
  Dice dice(0);
  for (int draw = 0; draw < 20; ++draw) {
    const auto fixed_last = [&](NeighbourhoodKind kind, int size, const auto& key) {
      const std::vector<int> order = neighbourhoods.fixing_order(kind, point_nearest(mip, 0), dice);
      std::set<int> keys;
      for (const int j : std::span(order).last(size)) keys.insert(key(j));
      return keys;
    };
    const auto block = [](int j) { return j / kPeriods; };
    const auto period = [](int j) { return j % kPeriods; };
    EXPECT_EQ(fixed_last(NeighbourhoodKind::kBlocks, 2 * kPeriods, block).size(), 2);
    EXPECT_EQ(fixed_last(NeighbourhoodKind::kRows, 3 * kBlocks, period).size(), 3);
    const std::set<int> window = fixed_last(NeighbourhoodKind::kWindow, 3 * kBlocks, period);
    EXPECT_LE(*window.rbegin() - *window.begin(), 4);
  }
}

TEST(Repair, ReachesASolutionIfThereIsOne) {
  int feasible = 0, repaired = 0;
  for (int seed = 0; seed < 90; ++seed) {
    SCOPED_TRACE(seed);
    const BlockModel made = small_model(seed);
    const Mip mip = to_mip(made.model);
    const std::vector<std::vector<double>> solutions = enumerate_solutions(mip);
    Repair repair(mip, blocks_of(made), point_nearest(mip, 0), seed);
    std::optional<std::vector<double>> x = repair.step({});
    while (!x && !repair.stalled()) x = repair.step({});
    EXPECT_EQ(x.has_value(), !solutions.empty());
    EXPECT_TRUE(!x || std::ranges::find(solutions, *x) != solutions.end());
    feasible += solutions.empty() ? 0 : 1;
    repaired += x ? 1 : 0;
  }
  EXPECT_GE(repaired, 45);
  EXPECT_LT(feasible, 90);
}

}  // namespace
}  // namespace cleave::testing
