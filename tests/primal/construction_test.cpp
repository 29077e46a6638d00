#include "primal/construction.h"

#include <algorithm>

#include <gtest/gtest.h>

#include "model/checker.h"
#include "support/block_models.h"
#include "support/enumeration.h"

namespace cleave::testing {
namespace {

constexpr int kPasses = 10;

TEST(Construction, MeetsTheBoundsAndEveryBlocksRows) {
  int built = 0;
  for (int seed = 0; seed < 100; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const BlockModel made = general_model(random, {.continuous = 0.3, .most_copies = 3, .most_static = 2});
    const std::optional<Reformulation> reformulation = reformulate(to_mip(made.model), made.decomposition, true);
    if (!reformulation) continue;
    std::vector<Row> block_rows;
    for (const std::vector<int>& rows : made.decomposition.blocks) {
      for (const int i : rows) block_rows.push_back(made.model.rows[i]);
    }
    Construction construction(*reformulation, true, seed);
    while (construction.passes() < 3 && !construction.abandoned()) {
      // With no budget, each call places one block.
      const std::optional<std::vector<double>> x = construction.run(seed % 2 == 0 ? 0 : kUnlimitedWork, {});
      EXPECT_TRUE(!x || is_feasible(made.model.variables, block_rows, *x));
      built += x ? 1 : 0;
    }
  }
  EXPECT_GE(built, 200);
}

TEST(Construction, FindsGoodSolutionsWithDistinctAndIdenticalBlocks) {
  for (const bool identical : {false, true}) {
    int feasible = 0, found = 0, optimal = 0;
    for (int seed = 0; seed < 40; ++seed) {
      Random random(seed);
      const BlockModel made = identical ? packing_model(random, 6, 4, 1, false) : assignment_model(random, 7, 3);
      const Mip mip = to_mip(made.model);
      double optimum = kInfinity, best = kInfinity;
      for (const std::vector<double>& x : enumerate_solutions(mip)) optimum = std::min(optimum, mip.objective(x));
      if (optimum == kInfinity) continue;
      const Reformulation reformulation = reformulate(mip, made.decomposition, true).value();
      Construction construction(reformulation, true, seed);
      for (int pass = 0; pass < kPasses; ++pass) {
        const std::vector<double> x = construction.run(kUnlimitedWork, {}).value();
        if (is_feasible(mip.variables, mip.rows, x)) best = std::min(best, mip.objective(x));
      }
      ++feasible;
      found += best < kInfinity ? 1 : 0;
      optimal += best == optimum ? 1 : 0;
    }
    EXPECT_GE(feasible, 15) << identical;
    EXPECT_GE(found, 0.7 * feasible) << identical;
    EXPECT_GE(optimal, 0.5 * feasible) << identical;
  }
}

TEST(Construction, PlacesNothingPastTheDeadline) {
  Random random(0);
  const BlockModel made = packing_model(random, 10, 10, 1, false);
  const Reformulation reformulation = reformulate(to_mip(made.model), made.decomposition, true).value();
  Construction construction(reformulation, true, 0);
  EXPECT_FALSE(construction.run(kUnlimitedWork, Deadline(0)));
  EXPECT_EQ(construction.passes(), 0);
}

}  // namespace
}  // namespace cleave::testing
