// The whole solver against the reference, on thousands of seeded models.
#include <functional>
#include <string>

#include <gtest/gtest.h>

#include "cleave/solve.h"
#include "model/checker.h"
#include "support/block_models.h"
#include "support/heuristics_off.h"
#include "support/reference_solver.h"
#include "support/scale.h"

namespace cleave::testing {
namespace {

// Each model meets another mixture of settings. Heuristics are mostly off, so that the tree has to find the optimum.
Options random_options(Random& random) {
  const auto pick = [&](const std::vector<std::string>& words) { return words[random.between(0, count(words) - 1)]; };
  const auto mostly_on = [&] { return random.chance(0.75) ? "on" : "off"; };
  Options options{.node_limit = 20'000, .threads = random.between(1, 3), .method = Method::kPrice};
  options.cuts = pick({"off", "off", "auto", "auto", "basis", "rank1", "clique", "master,rank1,clique"});
  options.settings = {
      {"reformulation", random.chance(0.85) ? "discretisation" : "convexification"},
      {"master.smoothing", mostly_on()},
      {"master.volume", mostly_on()},
      {"master.propagation", mostly_on()},
      {"pricing.specialised", mostly_on()},
      {"branching.enforce", pick({"pricing", "master"})},
      {"branching.ryan-foster", mostly_on()},
      {"branching.strong", pick({"0", "8"})},
      {"cuts.rank1-memory", pick({"limited", "full"})},
      {"search.fixing", mostly_on()},
      {"search.aspiration", mostly_on()},
      {"search.remainder", pick({"0", "0", "0", "30"})},
      {"heuristics.diving", pick({"on", "off", "off"})},
  };
  if (options.settings["heuristics.diving"] == "off") turn_off_early_heuristics(options);
  return options;
}

void expect_agreement(const Model& model, const Result& result, const Reference& reference) {
  ASSERT_EQ(result.status, reference.status);
  if (reference.status != Status::kOptimal) return;
  const double tolerance = 1e-6 * std::max(1.0, std::abs(reference.objective));
  EXPECT_NEAR(result.objective.value_or(kInfinity), reference.objective, tolerance);
  EXPECT_NEAR(result.bound.value_or(kInfinity), reference.objective, tolerance);
  EXPECT_TRUE(is_feasible(model.variables, model.rows, result.values));
  const double sign = objective_sign(model);
  for (const std::optional<double>& bound : {result.root.lp_bound, result.root.dw_bound, result.root.cut_bound}) {
    EXPECT_LE(sign * bound.value_or(reference.objective), sign * reference.objective + tolerance);
  }
}

struct Tally {
  int compared = 0;
  int branched = 0;
  int aggregated = 0;
  int infeasible = 0;
  int unbounded = 0;
};

Tally compare_models(int models, const std::function<BlockModel(Random&)>& make) {
  Tally tally;
  for (int seed = 0; seed < scaled(models); ++seed) {
    SCOPED_TRACE("seed " + std::to_string(seed));
    Random random(seed);
    const auto [model, decomposition] = make(random);
    const std::optional<Reference> reference = solve_by_reference(model);
    if (!reference) continue;
    Options options = random_options(random);
    options.presolve = random.chance(0.3);
    if (reference->status == Status::kOptimal) {
      options.start = reference->values;
      options.settings["debug.known-optimum"] = "on";
    }
    Result result;
    EXPECT_NO_THROW(result = solve(model, decomposition, options));
    expect_agreement(model, result, *reference);
    EXPECT_TRUE(result.method == Method::kPrice || !result.decomposition) << "it fell back on the compact method";
    ++tally.compared;
    tally.branched += result.nodes > 1 ? 1 : 0;
    tally.aggregated += result.decomposition && result.decomposition->distinct_blocks < result.decomposition->blocks;
    tally.infeasible += reference->status == Status::kInfeasible ? 1 : 0;
    tally.unbounded += reference->status == Status::kUnbounded ? 1 : 0;
  }
  EXPECT_GT(tally.compared, 0.9 * scaled(models));
  return tally;
}

Tally compare_general(int models, const Features& features) {
  return compare_models(models, [&](Random& random) { return general_model(random, features); });
}

TEST(RandomModels, PureIntegers) {
  const Tally tally = compare_general(500, {.most_static = 1});
  EXPECT_COVERED(tally.branched, 10);
  EXPECT_COVERED(tally.infeasible, 5);
}

TEST(RandomModels, MixedWithLinkingAndMasterVariables) {
  EXPECT_COVERED(compare_general(500, {.continuous = 0.4, .most_linking = 2, .most_static = 2}).branched, 10);
}

TEST(RandomModels, PureLpBlocks) { compare_general(200, {.continuous = 1, .unbounded = 0.2, .most_linking = 1}); }

TEST(RandomModels, UnboundedVariables) {
  const Tally tally = compare_general(600, {.continuous = 0.5, .unbounded = 0.35, .most_linking = 1, .most_static = 1});
  EXPECT_COVERED(tally.unbounded, 20);
  EXPECT_COVERED(tally.branched, 10);
}

TEST(RandomModels, IdenticalIntegerBlocks) {
  const Tally tally = compare_general(500, {.most_copies = 3, .most_static = 1});
  EXPECT_COVERED(tally.aggregated, 200);
  EXPECT_COVERED(tally.branched, 20);
}

TEST(RandomModels, IdenticalMixedBlocks) {
  EXPECT_COVERED(
      compare_general(500, {.continuous = 0.4, .unbounded = 0.15, .most_copies = 3, .most_static = 1}).aggregated, 150);
}

TEST(RandomModels, BinPacking) {
  const auto make = [](Random& random) { return packing_model(random, 8, 3, 1, random.chance(0.3), 0.1); };
  EXPECT_COVERED(compare_models(100, make).branched, 5);
}

TEST(RandomModels, CuttingStock) {
  const auto make = [](Random& random) { return packing_model(random, 4, 3, 3, random.chance(0.3)); };
  EXPECT_COVERED(compare_models(100, make).branched, 5);
}

TEST(RandomModels, Assignment) {
  EXPECT_COVERED(compare_models(100, [](Random& random) { return assignment_model(random, 10, 3); }).branched, 5);
}

TEST(RandomModels, PMedian) {
  EXPECT_COVERED(compare_models(40, [](Random& random) { return assignment_model(random, 8, 4, 3); }).branched, 2);
}

TEST(RandomModels, ResourceAllocation) {
  EXPECT_COVERED(compare_models(100, [](Random& random) { return allocation_model(random, 16, 8, 2); }).branched, 2);
}

}  // namespace
}  // namespace cleave::testing
