#include "presolve/presolve.h"

#include <gtest/gtest.h>

#include "model/checker.h"
#include "presolve/coefficients.h"
#include "presolve/scaling.h"
#include "pricing/knapsack/knapsack_pricer.h"
#include "pricing/lot_sizing/lot_sizing_pricer.h"
#include "pricing/stable_set/stable_set_pricer.h"
#include "reformulation/reformulation.h"
#include "support/block_models.h"
#include "support/reference_solver.h"

namespace cleave::testing {
namespace {

std::optional<Reference> solve_mip_by_reference(const Mip& mip) {
  return solve_by_reference({.objective_constant = mip.offset, .variables = mip.variables, .rows = mip.rows});
}

// Returns whether presolve changed the model.
bool check_presolve(const BlockModel& made) {
  const Mip given = to_mip(made.model);
  Mip mip = given;
  Decomposition decomposition = made.decomposition;
  const std::optional<Postsolve> postsolve = presolve(mip, decomposition);
  const std::optional<Reference> before = solve_mip_by_reference(given);
  const std::optional<Reference> after = solve_mip_by_reference(mip);
  if (!postsolve || !before || !after) return false;
  EXPECT_EQ(after->status, before->status);
  if (before->status != Status::kOptimal || after->status != Status::kOptimal) return true;
  EXPECT_NEAR(after->objective, before->objective, 1e-6);

  const std::vector<double> expanded = postsolve->expand(after->values);
  EXPECT_TRUE(is_feasible(given.variables, given.rows, expanded));
  EXPECT_NEAR(given.objective(expanded), before->objective, 1e-6);
  const std::vector<double> reduced = postsolve->reduce(before->values);
  EXPECT_TRUE(is_feasible(mip.variables, mip.rows, reduced));
  EXPECT_NEAR(mip.objective(reduced), before->objective, 1e-6);
  return true;
}

Reformulation presolved_blocks(const BlockModel& made) {
  Mip mip = to_mip(made.model);
  Decomposition decomposition = made.decomposition;
  EXPECT_TRUE(presolve(mip, decomposition));
  return reformulate(mip, decomposition, true).value();
}

TEST(Presolve, KeepsTheOptimumAndTheWayBack) {
  int changed = 0;
  for (int seed = 0; seed < 1000; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    changed += check_presolve(general_model(
        random, {.continuous = 0.3, .unbounded = 0.15, .most_copies = 2, .most_linking = 1, .most_static = 2}));
  }
  EXPECT_GT(changed, 700);
}

TEST(Presolve, KeepsIdenticalBlocksIdentical) {
  int merged = 0;
  for (int seed = 0; seed < 300; ++seed) {
    Random random(seed);
    auto [model, decomposition] = general_model(random, {.continuous = 0.3, .most_copies = 3, .most_static = 1});
    Mip mip = to_mip(model);
    const std::optional<Reformulation> before = reformulate(mip, decomposition, true);
    presolve(mip, decomposition);
    const std::optional<Reformulation> after = reformulate(mip, decomposition, true);
    if (!before || !after) continue;
    EXPECT_LE(after->size.distinct_blocks, before->size.distinct_blocks) << seed;
    merged += after->aggregated() ? 1 : 0;
  }
  EXPECT_GT(merged, 50);
}

TEST(Presolve, MakesEquationsOfCoveringRows) {
  for (int seed = 0; seed < 20; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const BlockModel made = packing_model(random, 4, 3, 2, true, 0.1);
    EXPECT_TRUE(check_presolve(made));
    const Reformulation reformulation = presolved_blocks(made);
    EXPECT_EQ(reformulation.size.distinct_blocks, 1);
    EXPECT_TRUE(make_knapsack_pricer(reformulation.classes.front().block));
    for (const Row& row : reformulation.master.rows) EXPECT_EQ(row.lower, row.upper);
  }
}

TEST(Presolve, DropsTheExcessOfAStartInACoveringRow) {
  Mip mip{{{0, 1, 1, true}, {0, 1, 0, true}, {0, 1, -1, true}},
          {{{{0, 1}, {1, 1}}, 1, kInfinity}, {{{0, 1}, {1, 1}, {2, 1}}, -kInfinity, 2}}};
  Decomposition decomposition{{{1}}};
  const Postsolve postsolve = presolve(mip, decomposition).value();
  EXPECT_EQ(postsolve.reduce({1, 1, 0}), (std::vector<double>{0, 1, 0}));
}

TEST(Presolve, LeavesACoveringRowWhoseVariablesAreNeededElsewhere) {
  Mip mip{{{0, 1, 1, true}, {0, 1, 1, true}}, {{{{0, 1}, {1, 1}}, 1, kInfinity}, {{{0, 2}, {1, 3}}, 4, kInfinity}}};
  Decomposition decomposition{{{1}}};
  presolve(mip, decomposition);
  EXPECT_EQ(mip.rows.front().upper, kInfinity);
}

TEST(Presolve, ASingletonRowWithALargeCoefficientStillBinds) {
  Mip mip{{{0, 5, 1, true}}, {{{{0, 1e7}}, 1, kInfinity}}};
  Decomposition none;
  EXPECT_EQ(presolve(mip, none).value().expand({}), std::vector<double>{1});
}

TEST(Presolve, KeepsAFlowPathWhole) {
  BlockModel made;
  made.start_block();
  int stock = -1;
  // The last period has no demand, so that its production and set-up become fixed.
  for (const auto& [demand, limit] : {std::pair{3.0, 7.0}, {4.0, 4.0}, {0.0, 0.0}}) {
    const int production = made.add_variable({0, kInfinity, 1, false});
    const int set_up = made.add_variable({0, 1, 9, true});
    Row flow{{{production, 1}}, demand, demand};
    if (stock >= 0) flow.terms.push_back({stock, 1});
    stock = made.add_variable({0, kInfinity, 1, false});
    flow.terms.push_back({stock, -1});
    made.add_block_row(flow);
    made.add_block_row({{{production, 1}, {set_up, -limit}}, -kInfinity, 0});
  }
  EXPECT_TRUE(make_lot_sizing_pricer(presolved_blocks(made).classes.front().block));
}

TEST(Presolve, KeepsAConflictGraphWithAFixedVertex) {
  BlockModel made;
  made.start_block();
  const int used = made.add_variable({0, 1, 1, true});
  for (int v = 1; v <= 6; ++v) made.add_variable({0, v == 6 ? 0.0 : 1.0, -1, true});
  for (int v = 1; v <= 6; ++v) {
    made.add_block_row({{{v, 1}, {used, -1}}, -kInfinity, 0});
    made.add_block_row({{{v, 1}, {v % 6 + 1, 1}}, -kInfinity, 1});
  }
  EXPECT_TRUE(make_stable_set_pricer(presolved_blocks(made).classes.front().block));
}

TEST(Coefficients, TighteningKeepsTheSolutions) {
  int changed = 0;
  for (int seed = 0; seed < 600; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Mip given = to_mip(general_model(random, {.continuous = 0.3, .unbounded = 0.15, .most_linking = 1}).model);
    Mip mip = given;
    const bool feasible = tighten_coefficients(mip);
    const std::optional<Reference> before = solve_mip_by_reference(given);
    const std::optional<Reference> after = feasible ? solve_mip_by_reference(mip) : Reference{};
    if (!before || !after) continue;
    ASSERT_EQ(after->status, before->status);
    if (before->status != Status::kOptimal) continue;
    EXPECT_TRUE(is_feasible(mip.variables, mip.rows, before->values));
    EXPECT_TRUE(is_feasible(given.variables, given.rows, after->values));
    changed += mip.rows != given.rows ? 1 : 0;
  }
  EXPECT_GT(changed, 30);
}

TEST(Scaling, MovesOnlyExtremeRows) {
  const auto scaled = [](Row row) {
    Mip mip{{{}, {}}, {std::move(row)}};
    scale_rows(mip);
    return mip.rows.front();
  };
  EXPECT_EQ(scaled({{{0, 0x1p-20}, {1, -0x3p-20}}, 0, 0x5p-20}), (Row{{{0, 1}, {1, -3}}, 0, 5}));
  EXPECT_EQ(scaled({{{0, 0x1p10}, {1, -0x1p30}}, -kInfinity, 0}), (Row{{{0, 1}, {1, -0x1p20}}, -kInfinity, 0}));
  for (const Row& kept : {Row{{{0, 0.5}, {1, 9000}}, 1, 2}, Row{{{0, 1}, {1, -1e9}}, -kInfinity, 0},
                          Row{{{0, 1e9}}, 1, kInfinity}, Row{{{0, 1e-9}}, -kInfinity, 1e19}, Row{}}) {
    EXPECT_EQ(scaled(kept), kept);
  }
}

}  // namespace
}  // namespace cleave::testing
