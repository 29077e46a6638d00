// Models with large numbers, each against a twin with small ones or a planted optimum.
#include <gtest/gtest.h>

#include <cmath>

#include "cleave/solve.h"
#include "model/checker.h"
#include "model/mip.h"
#include "support/block_models.h"
#include "support/enumeration.h"

namespace cleave::testing {
namespace {

// The heuristics are off, since a wrong bound shows only while the optimum is still to be found.
Result solve_plainly(const BlockModel& made, Method method) {
  Options options{.node_limit = 5000, .threads = 1, .method = method, .presolve = false};
  for (const char* name : {"heuristics.diving", "heuristics.master-mip", "heuristics.neighbourhood"}) {
    options.settings[name] = "off";
  }
  return solve(made.model, made.decomposition, options);
}

void expect_optimum_by_each_method(const BlockModel& made, double optimum) {
  for (const Method method : {Method::kPrice, Method::kCompact}) {
    const Result result = solve_plainly(made, method);
    ASSERT_EQ(result.status, Status::kOptimal);
    EXPECT_NEAR(result.objective.value_or(kInfinity), optimum, 1e-6 * std::max(1.0, std::min(std::abs(optimum), 1e5)));
  }
}

// The same optimum, with each variable raised by a whole number from `draw`.
template <typename Draw>
BlockModel moved(BlockModel made, Draw draw) {
  std::vector<double> shifts;
  for (Variable& x : made.model.variables) {
    const double shift = shifts.emplace_back(draw());
    x = {x.lower + shift, x.upper + shift, x.cost, x.integer};
    made.model.objective_constant -= x.cost * shift;
  }
  for (Row& row : made.model.rows) {
    row.lower += dot(row.terms, shifts);
    row.upper += dot(row.terms, shifts);
  }
  return made;
}

TEST(Magnitudes, BoundsThatStandForNoneActLikeNone) {
  int compared = 0;
  for (int seed = 0; seed < 150; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    BlockModel made = general_model(random, {.continuous = 0.5, .unbounded = 0.5, .most_linking = 1, .most_static = 1});
    const Result twin = solve_plainly(made, Method::kCompact);
    if (twin.status != Status::kOptimal) continue;
    const double far = seed % 4 == 0 ? 2147483647 : std::pow(10.0, random.between(6, 19));
    for (Variable& x : made.model.variables) x = {std::max(x.lower, -far), std::min(x.upper, far), x.cost, x.integer};
    expect_optimum_by_each_method(made, twin.objective.value());
    ++compared;
  }
  EXPECT_GT(compared, 50);
}

TEST(Magnitudes, AFarBoundThatBindsIsTheOptimum) {
  BlockModel made;
  made.model.variables = {{0, 1e10, -1, true}, {0, kInfinity, 0, false}, {0, 1, 3, true}};
  made.start_block();
  made.add_block_row({{{0, 1}, {1, -2}}, -kInfinity, 0});
  made.add_master_row({{{1, 1}, {2, 1}}, 1, kInfinity});
  expect_optimum_by_each_method(made, -1e10);
}

TEST(Magnitudes, IntegersFarFromZeroActLikeThoseNearIt) {
  for (int seed = 0; seed < 100; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    BlockModel made = general_model(random, {.most_static = 1});
    const Mip twin = to_mip(made.model);
    double optimum = kInfinity;
    for (const auto& x : enumerate_solutions(twin)) optimum = std::min(optimum, twin.objective(x));
    if (optimum == kInfinity) continue;
    made = moved(made, [&] { return std::floor(random.real(0, std::pow(10.0, 6 + seed % 6))); });
    expect_optimum_by_each_method(made, objective_sign(made.model) * optimum);
  }
}

// Two independent equations in two integers leave the planted point alone.
TEST(Magnitudes, APlantedPointIsFound) {
  for (int seed = 0; seed < 60; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const double size = std::pow(10.0, 6 + seed % 6);
    const std::vector planted{std::floor(random.real(0, size)), std::floor(random.real(0, size))};
    BlockModel made;
    made.model.variables = {{0, kInfinity, 2, true}, {0, kInfinity, 5, true}};
    made.start_block();
    for (int i = 0; i < 2; ++i) {
      Row row{{{i, 1.0 * random.between(50, 90)}, {1 - i, 1.0 * random.between(10, 49)}}};
      row.lower = row.upper = dot(row.terms, planted);
      made.add_block_row(std::move(row));
    }
    expect_optimum_by_each_method(made, 2 * planted[0] + 5 * planted[1]);
  }
}

// Measuring a continuous variable in a huge unit changes no optimum.
TEST(Magnitudes, LopsidedRowsArePricedRight) {
  int priced = 0;
  for (int seed = 0; seed < 150; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    BlockModel made = general_model(random, {.continuous = 0.5, .unbounded = 0.2, .most_static = 1});
    const Result twin = solve_plainly(made, Method::kCompact);
    const int j = random.between(0, count(made.model.variables) - 1);
    Variable& x = made.model.variables[j];
    if (twin.status != Status::kOptimal || x.integer) continue;
    const double unit = std::ldexp(1.0, random.between(17, 27));
    x = {x.lower / unit, x.upper / unit, x.cost * unit, false};
    for (Row& row : made.model.rows) {
      for (Term& term : row.terms) term.value *= term.index == j ? unit : 1;
    }
    // The tolerance on its bounds is now worth much, so a solution may be better than the twin's.
    const Result result = solve_plainly(made, Method::kPrice);
    const double sign = objective_sign(made.model);
    EXPECT_LE(sign * result.objective.value_or(sign * kInfinity), sign * twin.objective.value() + 1e-5);
    EXPECT_LE(sign * result.root.dw_bound.value_or(-sign * kInfinity), sign * twin.objective.value() + 1e-5);
    priced += result.root.dw_bound ? 1 : 0;
  }
  EXPECT_GT(priced, 20);
}

// Taking the first item needs a trace of the slack, which costs 6e-5 of the optimum.
TEST(Magnitudes, OneCostInALargeUnitBlursNoTinyCosts) {
  BlockModel made;
  made.model.variables = {{0, 1, -2.5e-5, true}, {0, 2, -2.5e-5, true}, {0, 1, 0.1, false}};
  made.start_block();
  made.add_block_row({{{0, 21}, {1, 21}}, -kInfinity, 27});
  made.add_master_row({{{0, 14}, {1, 7}, {2, -0x1p26}}, -kInfinity, 13});
  for (std::uint64_t seed = 0; seed < 3; ++seed) {
    const Result result =
        solve(made.model, made.decomposition, {.threads = 1, .seed = seed, .method = Method::kPrice, .cuts = "off"});
    EXPECT_NEAR(result.objective.value_or(0), -2.5e-5, 1e-11);
  }
}

TEST(Magnitudes, AHugePenaltyBlursNoSmallDifference) {
  BlockModel made;
  made.model.variables = {{0, 1, 1.004, true}, {0, 1, 1, true}, {0, 1, 1e10, false}};
  made.start_block();
  made.add_block_row({{{0, 1}, {1, 1}, {2, 1}}, 1, kInfinity});
  for (const Method method : {Method::kPrice, Method::kCompact}) {
    EXPECT_EQ(solve(made.model, made.decomposition, {.threads = 1, .method = method, .start = {1, 0, 0}}).objective, 1);
  }
}

TEST(Magnitudes, AHugeConstantBlursNoSmallDifference) {
  BlockModel made;
  made.model.objective_constant = -7e11;
  made.model.variables.assign(30, {0, 1, 1.002, false});
  made.model.variables[1].cost = 1;
  Row one{{}, 1, 1};
  for (int j = 0; j < 30; ++j) one.terms.push_back({j, 1});
  made.add_master_row(std::move(one));
  const int large = made.add_variable({1e11, 1e11 + 1, 7, true});
  made.start_block();
  made.add_block_row({{{0, 1}, {large, 1}}, -kInfinity, 1e11 + 1});
  std::vector<double> start(made.model.variables.size());
  start[0] = 1;
  start[large] = 1e11;
  for (const Method method : {Method::kPrice, Method::kCompact}) {
    const Options options{.threads = 1, .method = method, .presolve = false, .start = start};
    EXPECT_NEAR(solve(made.model, made.decomposition, options).objective.value_or(0), 1, 1e-6);
  }
}

TEST(Magnitudes, AKnownOptimumNearAMillionRaisesNoAlarm) {
  for (int seed = 0; seed < 20; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const BlockModel made = moved(assignment_model(random, 7, 3), [] { return 1e6; });
    const Result known = solve_plainly(made, Method::kCompact);
    if (known.status != Status::kOptimal) continue;
    const Options checking{
        .threads = 1,
        .method = Method::kPrice,
        .cuts = "off",
        .settings = {{"debug.known-optimum", "on"}, {"heuristics.diving", "off"}, {"search.remainder", "0"}},
        .start = known.values};
    EXPECT_EQ(solve(made.model, made.decomposition, checking).objective, known.objective);
  }
}

TEST(Magnitudes, AStoppedSearchFallsBackOnDoingNothing) {
  Random random(1);
  const BlockModel made = allocation_model(random, 30, 12, 3);
  const Result result =
      solve(made.model, made.decomposition, {.time_limit = 0, .threads = 1, .method = Method::kPrice});
  EXPECT_EQ(result.status, Status::kTimeLimit);
  EXPECT_GE(result.objective.value_or(-1), 0);
}

TEST(Magnitudes, EquationsThatNoIntegersMeetAreInfeasibleAtOnce) {
  BlockModel made;
  made.model.variables.assign(4, {0, kInfinity, 1, true});
  made.start_block();
  made.add_block_row({{{0, 1}, {1, 1}, {2, -3}}, 0, 0});
  made.add_master_row({{{0, 1}, {1, -2}, {3, -3}}, 1, 1});
  for (const Method method : {Method::kPrice, Method::kCompact}) {
    const Result result = solve_plainly(made, method);
    EXPECT_EQ(result.status, Status::kInfeasible);
    EXPECT_LE(result.nodes, 1);
  }
}

// Balance rows with a side of 0 get no relative tolerance, however large the flows through them are.
TEST(Magnitudes, AnLpWithLargeFlowsEndsWithASolution) {
  for (int seed = 0; seed < 30; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    constexpr int kRows = 40;
    Model model;
    std::vector<double> planted;
    for (int j = 0; j < 2 * kRows; ++j) {
      planted.push_back(std::pow(10.0, random.real(0, 8)));
      model.variables.push_back(
          {planted[j] / 2, j % 2 == 0 ? kInfinity : 2 * planted[j], random.real(0, 1e3 / planted[j])});
    }
    for (int i = 0; i < kRows; ++i) {
      Row& row = model.rows.emplace_back(Row{{}, 0, 0});
      for (int n = 0; n < 4; ++n) row.terms.push_back({random.between(kRows, 2 * kRows - 1), random.real(-9, 9)});
      normalize(row.terms);
      row.terms.push_back({i, -dot(row.terms, planted) / planted[i]});
    }
    const Result result = solve(model, {.threads = 1});
    ASSERT_EQ(result.status, Status::kOptimal);
    EXPECT_TRUE(is_feasible(model.variables, model.rows, result.values));
  }
}

}  // namespace
}  // namespace cleave::testing
