// The compact and the automatic method, on whichever engine the build has.
#include <atomic>
#include <set>
#include <string>
#include <tuple>

#include <gtest/gtest.h>

#include "cleave/solve.h"
#include "mip/mip_solver.h"
#include "model/checker.h"
#include "solver/policy.h"
#include "support/class_models.h"
#include "support/reference_solver.h"
#include "support/scale.h"
#include "support/solve_harness.h"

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

// Returns on how many of the models both methods searched.
int compare_with_reference(int models, Options options, bool give_blocks) {
  std::map<Status, int> met;
  int searches = 0, both = 0;
  options.on_message = [&](const std::string& line) { searches += line.ends_with(" units of work") ? 1 : 0; };
  for (int seed = 0; seed < scaled(models); ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const auto [model, decomposition] = any_model(random);
    const std::optional<Reference> reference = solve_by_reference(model);
    if (!reference) continue;
    options.presolve = random.chance(0.5);
    options.start = random.chance(0.2) ? reference->values : std::vector<double>{};
    const Result result = solve(model, give_blocks ? decomposition : Decomposition{}, options);
    both += std::exchange(searches, 0) > 1 && result.status == Status::kOptimal ? 1 : 0;
    EXPECT_EQ(result.status, reference->status);
    ++met[result.status];
    if (result.status != Status::kOptimal) continue;
    EXPECT_NEAR(result.objective.value_or(kInfinity), reference->objective, 1e-5);
    EXPECT_EQ(result.bound, result.objective);
    EXPECT_TRUE(is_feasible(model.variables, model.rows, result.values));
  }
  EXPECT_COVERED(count(met), 2) << "optimal, infeasible and unbounded models should all occur";
  return both;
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

TEST(Methods, AutoAgreesSideBySide) {
  const int races = compare_with_reference(120, {.threads = 2}, true);
  EXPECT_COVERED(races, 20);
}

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

// Neither method could end this search in the test's lifetime. It is interrupted once each has shown a sign of life.
TEST(Methods, AnInterruptionEndsBothSides) {
  std::atomic<bool> interrupt = false;
  bool compact_runs = false, price_runs = false;
  int ended = 0;
  const auto watch = [&](const std::string& line) {
    compact_runs = compact_runs || line.starts_with("Branch-and-cut by");
    price_runs = price_runs || line.starts_with("LP bound");
    interrupt = compact_runs && price_runs;
    ended += line.ends_with(" units of work") ? 1 : 0;
  };
  const auto [model, blocks] = doubtful_model(300);
  const Result result = solve(
      model, blocks, {.time_limit = 60, .threads = 2, .cuts = "off", .on_message = watch, .interrupt = &interrupt});
  EXPECT_EQ(result.status, Status::kInterrupted);
  EXPECT_EQ(ended, 3);  // with the heuristics
}

// The log has the counted work of each method, so equal lines mean equal searches. Their order may depend on timing.
std::pair<std::multiset<std::string>, std::vector<double>> trace_of(const BlockModel& made, Options options) {
  std::multiset<std::string> log;
  options.on_message = [&](const std::string& line) { log.insert(line); };
  const Result result = solve(made.model, made.decomposition, options);
  return {log, result.values};
}

// On one thread they take turns, and so they do under a node limit. Otherwise they run side by side.
TEST(Repeatability, BothMethodsTogetherRepeat) {
  const BlockModel made = doubtful_model(12);
  for (const Options& options :
       {Options{.threads = 1}, {.threads = 2}, {.threads = 3}, {.node_limit = 300, .threads = 2}}) {
    const auto first = trace_of(made, options);
    for (const char* words : {"master LPs", "nodes of the compact method"}) {
      EXPECT_TRUE(std::ranges::any_of(first.first, [&](const std::string& line) {
        return line.find(words) != std::string::npos;
      })) << words;
    }
    EXPECT_EQ(first, trace_of(made, options));
  }
}

TEST(Repeatability, EachSeedHasASearchOfItsOwn) {
  for (const BlockModel& made :
       {generated("assignment", 40), generated("bin-packing", 60), generated("coloring", 40)}) {
    std::set<std::multiset<std::string>> logs;
    for (std::uint64_t seed = 0; seed < 3; ++seed) {
      const auto trace = trace_of(made, {.threads = 1, .seed = seed});
      EXPECT_EQ(trace, trace_of(made, {.threads = 1, .seed = seed}));
      logs.insert(trace.first);
    }
    EXPECT_EQ(logs.size(), 3);
  }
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

TEST(Methods, ASlowButMuchStrongerBoundIsCarriedOver) {
  int carried = 0;
  for (int seed = 0; seed < 30 && carried == 0; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    SolveHarness harness(allocation_model(random, 50, 12, 6));
    const auto& [model, blocks] = harness.made;
    const std::optional<double> optimum = solve(model, blocks, {.method = Method::kPrice}).objective;
    const Reformulation reformulation = reformulate(harness.mip, blocks, true).value();
    const CutSettings no_cuts{.mode = CutMode::kOff};
    const TreeSettings no_dives{.cuts = no_cuts, .heuristics = {.diving = false}};
    const Outcome outcome = run_strategies(
        {}, harness.context, {harness.mip, {.cuts = no_cuts}, TreeProblem{reformulation, no_dives}}, harness.incumbent,
        {.open_head_start = 0,
         .slow_round = 0,
         .contest = {.soon = 0, .compact_warm_up = 1},
         .turns = {100'000, 100'000}});
    EXPECT_EQ(outcome.ending, Ending::kProved);
    EXPECT_NEAR(objective_sign(model) * harness.incumbent.value(), optimum.value(), 1e-6);
    carried += harness.logged("starts again with cuts") ? 1 : 0;
  }
  EXPECT_GT(carried, 0);
}

// The compact method must get its turn even where the plan was sure of the blocks.
TEST(Methods, AClearCaseIsContestedAfterItsHeadStart) {
  for (const Work head_start : {Work{0}, kUnlimitedWork / 4}) {
    SolveHarness harness(generated("assignment", 70, 2));
    const Reformulation reformulation = reformulate(harness.mip, harness.made.decomposition, true).value();
    run_strategies(
        {Method::kPrice}, harness.context, {harness.mip, {}, TreeProblem{reformulation}}, harness.incumbent,
        {.clear_head_start = head_start, .clear_head_start_per_nonzero = 0, .turns = {1'000'000, 1'000'000}});
    EXPECT_EQ(harness.logged("nodes of the compact method"), head_start == 0) << harness.log;
  }
}

TEST(Methods, CutsCarryTheRootsBound) {
  int lifted = 0;
  for (int seed = 0; seed < scaled(60); ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const auto [model, decomposition] = any_model(random);
    const std::optional<Reference> reference = solve_by_reference(model);
    if (!reference || reference->status != Status::kOptimal) continue;
    Mip mip = to_mip(model);
    const Reformulation reformulation = reformulate(mip, decomposition, true).value();
    ColumnGeneration generation(reformulation, {.propagate = random.chance(0.5)}, {});
    const RootStart start = generation.start_root();
    const SolvedNode root = generation.solve(start.node, {});
    ASSERT_TRUE(root.solved());
    const BoundCuts cuts = bound_cuts(reformulation, root);
    EXPECT_TRUE(is_feasible(mip.variables, cuts.rows, reference->values));
    mip.rows.insert(mip.rows.end(), cuts.rows.begin(), cuts.rows.end());
    Lp lp(mip);
    ASSERT_EQ(lp.solve(Simplex::kDual), LpStatus::kOptimal);
    EXPECT_GE(lp.objective() + mip.offset, cuts.bound - 1e-4);
    lifted += cuts.bound > start.lp_bound + 0.01 ? 1 : 0;
  }
  EXPECT_COVERED(lifted, 10);
}

}  // namespace
}  // namespace cleave::testing
