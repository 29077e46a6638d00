#include "master/lagrangian.h"

#include <gtest/gtest.h>

#include "support/master_oracle.h"

namespace cleave::testing {
namespace {

// The known points are those of an earlier round, at the same duals for even seeds, so that none can be beaten.
TEST(Lagrangian, KnownPointsSaveColumnsAndKeepTheBound) {
  int saved = 0;
  for (int seed = 0; seed < 60; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const auto root = solve_root(packing_model(random, 8, 4, 2, false, 0), {});
    ASSERT_TRUE(root);
    NodeMaster node_master(root->reformulation);
    ASSERT_TRUE(node_master.assign(root->solved.node, false));
    Lagrangian lagrangian(node_master, true, {});
    lagrangian.refresh_domains();
    std::vector<double> duals(node_master.rows().size());
    const auto price_at_new_duals = [&] {
      for (double& dual : duals) dual = random.real(0.2, 0.8);
      lagrangian.project(duals);
      return lagrangian.evaluate(duals, {.points_per_class = 4});
    };
    const PricingRound earlier = price_at_new_duals();
    const PricingRound plain = seed % 2 == 0 ? earlier : price_at_new_duals();
    std::vector<const Column*> known;
    known.reserve(earlier.columns.size());
    for (const PricedColumn& priced : earlier.columns) known.push_back(&priced.column);

    const PricingRound round = lagrangian.evaluate(duals, {.points_per_class = 4, .known_points = known});
    EXPECT_TRUE(round.complete);
    EXPECT_NEAR(round.bound, plain.bound, 1e-9);
    for (int i = 0; i < count(duals); ++i) EXPECT_NEAR(round.subgradient[i], plain.subgradient[i], 1e-9);
    saved += round.columns.size() < plain.columns.size() ? 1 : 0;
  }
  EXPECT_GE(saved, 30);
}

}  // namespace
}  // namespace cleave::testing
