// The separators on the original variables in a whole root, and the model that `tighten` makes of it.
#include <gtest/gtest.h>

#include "cleave/solve.h"
#include "cleave/tighten.h"
#include "lp/lp.h"
#include "model/checker.h"
#include "support/block_models.h"
#include "support/reference_solver.h"
#include "support/scale.h"

namespace cleave::testing {
namespace {

BlockModel cuttable_model(Random& random) {
  switch (random.between(0, 5)) {
    case 0:
      return assignment_model(random, 7, 3);
    case 1:
      return assignment_model(random, 6, 4, 2);
    case 2:
      return allocation_model(random, 10, 6, 2);
    case 3:
      return general_model(random, {.continuous = 0.3, .most_copies = 3, .most_static = 1});
    default:
      return general_model(random, {.continuous = 0.3, .unbounded = 0.1, .most_linking = 2, .most_static = 2});
  }
}

Options root_options(const std::string& cuts) {
  return {.root_only = true, .threads = 1, .method = Method::kPrice, .cuts = cuts};
}

TEST(RootCuts, NoSettingLiftsTheBoundPastTheOptimum) {
  int lifted = 0;
  for (int seed = 0; seed < scaled(120); ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const auto pick = [&](const std::vector<std::string>& words) { return words[random.between(0, count(words) - 1)]; };
    const auto [model, decomposition] = cuttable_model(random);
    const std::optional<Reference> reference = solve_by_reference(model);
    if (!reference || reference->status != Status::kOptimal) continue;
    Options options = root_options(pick({"basis", "basis", "basis,master", "master,cgmip"}));
    options.basis_objective = pick({"auto", "original", "face", "generic", "0.5"});
    options.strengthen =
        pick({"none", "objective", "pricing", "reduced-cost", "chief-slave", "objective,reduced-cost"});
    options.settings = {{"cuts.block-cuts", pick({"master", "pricing"})}, {"debug.known-optimum", "on"}};
    options.start = reference->values;
    const RootResult root = solve(model, decomposition, options).root;
    ASSERT_TRUE(root.cut_bound && root.dw_bound);
    EXPECT_LE(objective_sign(model) * (*root.cut_bound - reference->objective), 1e-6);
    lifted += objective_sign(model) * (*root.cut_bound - *root.dw_bound) > 1e-3 ? 1 : 0;
  }
  EXPECT_COVERED(lifted, 10);
}

// min x + y with 2x + 2y >= 1 in the master: no block sees that the bound 0.5 can be rounded.
TEST(RootCuts, TheObjectiveCutRaisesTheBoundButNotTheCutBound) {
  BlockModel made;
  for (int j = 0; j < 2; ++j) {
    made.start_block();
    made.add_block_row({{{made.add_variable({0, 3, 1, true}), 1}}, 0, 2.0 + j});
  }
  made.add_master_row({{{0, 2}, {1, 2}}, 1, kInfinity});
  Options options = root_options("clique");
  options.strengthen = "objective";
  const Result result = solve(made.model, made.decomposition, options);
  EXPECT_NEAR(result.root.cut_bound.value_or(0), 0.5, 1e-6);
  EXPECT_NEAR(result.bound.value_or(0), 1, 1e-6);
  EXPECT_TRUE(result.root.cuts.contains("objective"));
}

TEST(RootCuts, BadChoicesAreRefused) {
  const Model model{.variables = {{0, 1, 1, true}}};
  for (const char* objective : {"1.5", "nan", "0.5x", "faces", ""}) {
    EXPECT_THROW(solve(model, Options{.basis_objective = objective}), InputError) << objective;
  }
  EXPECT_THROW(solve(model, Options{.strengthen = "pricing,none"}), InputError);
}

// In the minimised sense.
double relaxation_value(const Model& model) {
  const Mip mip = to_mip(model);
  Lp lp(mip);
  return lp.solve(Simplex::kPrimal) == LpStatus::kOptimal ? lp.objective() + mip.offset : -kInfinity;
}

TEST(Tighten, TheRelaxationGetsTheRootsBoundAndTheOptimumStays) {
  int improved = 0;
  for (int seed = 0; seed < scaled(120); ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const auto [model, decomposition] = cuttable_model(random);
    const std::optional<Reference> reference = solve_by_reference(model);
    if (!reference || reference->status != Status::kOptimal) continue;
    const double sign = objective_sign(model);
    const Tightened tightened = tighten(model, decomposition, {.cuts = seed % 2 == 0 ? "auto" : "off"});
    ASSERT_TRUE(tightened.bound);
    EXPECT_GE(sign * *tightened.bound, sign * *solve(model, decomposition, root_options("off")).root.dw_bound - 1e-6);
    EXPECT_GE(relaxation_value(tightened.model), sign * *tightened.bound - 1e-6);
    EXPECT_TRUE(is_feasible(tightened.model.variables, tightened.model.rows, reference->values));
    improved += relaxation_value(tightened.model) > relaxation_value(model) + 1e-3 ? 1 : 0;
  }
  EXPECT_COVERED(improved, 30);
}

TEST(Tighten, CompletesTheBlocksAndTellsTinyCostsApart) {
  Random random(1);
  auto [model, blocks] = assignment_model(random, 20, 4);
  const double bound = tighten(model, blocks, {.cuts = "off"}).bound.value();
  ASSERT_GT(bound, relaxation_value(model) + 0.01);
  Decomposition open;
  for (const std::vector<int>& rows : blocks.blocks)
    open.open_rows.insert(open.open_rows.end(), rows.begin(), rows.end());
  EXPECT_NEAR(tighten(model, open, {.cuts = "off"}).bound.value(), bound, 1e-4);

  Model tiny = model;
  for (Variable& variable : tiny.variables) variable.cost *= 1e-10;
  const Tightened tightened = tighten(tiny, blocks, {.cuts = "off"});
  EXPECT_NEAR(1e10 * tightened.bound.value(), bound, 1e-4);
  model.rows = tightened.model.rows;
  EXPECT_NEAR(relaxation_value(model), bound, 1e-4);
}

TEST(Tighten, CutsGetNamesThatAreNotTaken) {
  const Model model{.variables = {{0, 5, -1, true}, {0, 5, -1, true}},
                    .rows = {{{{0, 2}, {1, 2}}, -kInfinity, 3}},
                    .variable_names = {"x", "y"},
                    .row_names = {"cut_1"}};
  const Tightened tightened = tighten(model, {.blocks = {{0}}}, {});
  EXPECT_EQ(tightened.model.row_names, (std::vector<std::string>{"cut_1", "cut_2"}));
  EXPECT_EQ(tightened.model.variable_names, model.variable_names);
  EXPECT_NEAR(relaxation_value(tightened.model), -1, 1e-9);
}

}  // namespace
}  // namespace cleave::testing
