// The compact and the automatic method, on whichever engine the build has.
#include <atomic>
#include <string>
#include <tuple>

#include <gtest/gtest.h>

#include "cleave/solve.h"
#include "mip/mip_solver.h"
#include "model/checker.h"
#include "solver/portfolio.h"
#include "support/class_models.h"
#include "support/reference_solver.h"
#include "support/scale.h"
#include "tree/root_probe.h"

namespace cleave::testing {
namespace {

BlockModel any_model(Random& random) {
  const int kind = random.between(0, 7);
  if (kind == 0) return packing_model(random, 5, 3, 1, true, 0.1);
  if (kind == 1) return assignment_model(random, 7, 3);
  if (kind == 2) return allocation_model(random, 12, 6, 2);
  BlockModel made = general_model(
      random, {.continuous = 0.4, .unbounded = 0.3, .most_copies = 2, .most_linking = 1, .most_static = 1});
  // No search is sure to end on integers without bounds.
  for (Variable& variable : made.model.variables) {
    if (variable.integer)
      variable = {std::max(variable.lower, -5.0), std::min(variable.upper, 5.0), variable.cost, true};
  }
  return made;
}

void compare_with_reference(int models, Options options, bool give_blocks) {
  std::map<Status, int> met;
  for (int seed = 0; seed < scaled(models); ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const auto [model, decomposition] = any_model(random);
    const std::optional<Reference> reference = solve_by_reference(model);
    if (!reference) continue;
    options.presolve = random.chance(0.5);
    options.start = random.chance(0.2) ? reference->values : std::vector<double>{};
    const Result result = solve(model, give_blocks ? decomposition : Decomposition{}, options);
    ASSERT_EQ(result.status, reference->status);
    ++met[result.status];
    if (result.status != Status::kOptimal) continue;
    EXPECT_NEAR(result.objective.value_or(kInfinity), reference->objective, 1e-5);
    EXPECT_EQ(result.bound, result.objective);
    EXPECT_TRUE(is_feasible(model.variables, model.rows, result.values));
  }
  EXPECT_COVERED(count(met), 2) << "optimal, infeasible and unbounded models should all occur";
}

std::string log_of(const Model& model, const Decomposition& decomposition, Options options, Method expected) {
  std::string log;
  options.on_message = [&](const std::string& line) { log += line + "\n"; };
  EXPECT_EQ(solve(model, decomposition, options).method, expected) << log;
  return log;
}

TEST(Methods, CompactAgreesWithTheReference) { compare_with_reference(200, {.method = Method::kCompact}, false); }

TEST(Methods, AutoAgreesOnOneThread) {
  compare_with_reference(120, {.threads = 1}, true);
  compare_with_reference(120, {.threads = 1}, false);
}

TEST(Methods, AutoAgreesSideBySide) { compare_with_reference(120, {.threads = 2}, true); }

TEST(Methods, PriceAgreesOnDetectedBlocks) { compare_with_reference(120, {.method = Method::kPrice}, false); }

TEST(Methods, CompactKeepsItsLimits) {
  const Model model = dense_knapsacks();
  const double optimum = solve_by_reference(model).value().objective;
  const auto stopped = [&](Options options, Status status) {
    options.method = Method::kCompact;
    Result result = solve(model, options);
    EXPECT_EQ(result.status, status);
    EXPECT_LE(result.bound.value_or(optimum), optimum + 1e-6);
    EXPECT_GE(result.objective.value_or(optimum), optimum - 1e-6);
    return result;
  };
  EXPECT_LE(stopped({.node_limit = 1}, Status::kNodeLimit).nodes, 2);
  EXPECT_LE(stopped({.gap = 0.2}, Status::kGapLimit).gap.value_or(1), 0.2);
  EXPECT_TRUE(stopped({.root_only = true}, Status::kNodeLimit).root.cut_bound);
  stopped({.time_limit = 0}, Status::kTimeLimit);
  std::atomic<bool> interrupt = false;
  const auto at_first_solution = [&](const Progress& progress) { interrupt = interrupt || progress.new_solution; };
  EXPECT_TRUE(stopped({.on_progress = at_first_solution, .interrupt = &interrupt}, Status::kInterrupted).objective);
}

TEST(Methods, CompactTellsTinyCostsApart) {
  const double optimum = solve_by_reference(dense_knapsacks()).value().objective;
  const Result result = solve(dense_knapsacks(18, 1e-10), {.method = Method::kCompact});
  EXPECT_NEAR(1e10 * result.objective.value_or(0), optimum, 1e-4);
}

TEST(Methods, AnInterruptionEndsBothSides) {
  std::atomic<bool> interrupt = true;
  const Result result = solve(dense_knapsacks(), {{{0, 1, 2, 3}}},
                              {.threads = 2, .settings = {{"pricing.specialised", "off"}}, .interrupt = &interrupt});
  EXPECT_EQ(result.status, Status::kInterrupted);
}

TEST(Methods, AutoSaysWhatItChoseAndWhy) {
  Random random(1);
  auto [model, blocks] = assignment_model(random, 20, 4);
  const auto npos = std::string::npos;
  EXPECT_NE(log_of(model, blocks, {}, Method::kPrice).find("Method: price, because"), npos);
  EXPECT_NE(log_of(model, {}, {}, Method::kPrice).find("Method: price, because"), npos);
  Model one_row = dense_knapsacks();
  one_row.rows.resize(1);
  EXPECT_NE(log_of(one_row, {}, {}, Method::kCompact).find("Method: compact, because"), npos);
  for (Variable& variable : model.variables) variable.integer = false;
  EXPECT_NE(log_of(model, blocks, {}, Method::kCompact).find("is an LP"), npos);
  log_of(model, blocks, {.root_only = true}, Method::kPrice);
}

TEST(Methods, AMuchStrongerBoundChangesTheMethodMidSearch) {
  if (has_highs()) GTEST_SKIP() << "HiGHS settles such small models at its root";
  for (const auto& [slow_round, method, words] : {std::tuple(Work{0}, Method::kCompact, "cuts carry over"),
                                                  std::tuple(kUnlimitedWork, Method::kPrice, "is much stronger")}) {
    int switches = 0;
    for (int seed = 0; seed < 30 && switches == 0; ++seed) {
      SCOPED_TRACE(seed);
      Random random(seed);
      const auto [model, blocks] = allocation_model(random, 50, 12, 6);
      const std::optional<double> optimum = solve(model, blocks, {.method = Method::kPrice}).objective;
      bool switched = false;
      Options options{.threads = 1, .cuts = "off"};
      options.on_message = [&, words = words](const std::string& line) {
        switched = switched || line.find(words) != std::string::npos;
      };
      const Mip mip = to_mip(model);
      Monitor monitor(options, objective_sign(model), {});
      Incumbent incumbent(model, ObjectiveGrid(mip), {}, {});
      const MethodOutcome result = run_methods({mip, options, read_settings(options), {}, monitor},
                                               {Method::kAuto, blocks}, incumbent, {0, 1e4, slow_round});
      EXPECT_EQ(result.outcome.ending, Ending::kComplete);
      EXPECT_NEAR(objective_sign(model) * incumbent.value(), optimum.value(), 1e-6);
      switches += switched && result.method == method ? 1 : 0;
    }
    EXPECT_GT(switches, 0) << words;
  }
}

TEST(Methods, TheTrialsCutsCarryItsBound) {
  int lifted = 0;
  for (int seed = 0; seed < scaled(60); ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const auto [model, decomposition] = any_model(random);
    const std::optional<Reference> reference = solve_by_reference(model);
    if (!reference || reference->status != Status::kOptimal) continue;
    Mip mip = to_mip(model);
    const Reformulation reformulation = reformulate(mip, decomposition, true).value();
    RootTrial trial(reformulation, {}, {});
    trial.advance(100'000'000'000);
    ASSERT_TRUE(trial.converged());
    const Certificate& certificate = trial.certificate();
    EXPECT_TRUE(is_feasible(mip.variables, certificate.rows, reference->values));
    mip.rows.insert(mip.rows.end(), certificate.rows.begin(), certificate.rows.end());
    Lp lp(mip);
    ASSERT_EQ(lp.solve(Simplex::kDual), LpStatus::kOptimal);
    EXPECT_GE(lp.objective() + mip.offset, certificate.bound - 1e-4);
    lifted += certificate.bound > trial.lp_bound() + 0.01 ? 1 : 0;
  }
  EXPECT_COVERED(lifted, 10);
}

}  // namespace
}  // namespace cleave::testing
