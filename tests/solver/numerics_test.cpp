#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>
#include <vector>

#include "cleave/error.h"
#include "cleave/solve.h"
#include "model/checker.h"
#include "support/random.h"

namespace cleave {
namespace {

Model model_of(std::vector<Variable> variables, std::vector<Row> rows) {
  Model model;
  model.variables = std::move(variables);
  model.rows = std::move(rows);
  return model;
}

void expect_optimum(const Model& model, const Decomposition& blocks, Options options, double optimum, double error) {
  options.threads = 1;
  for (const Method method : {Method::kPrice, Method::kCompact}) {
    options.method = method;
    const Result result = solve(model, blocks, options);
    ASSERT_EQ(result.status, Status::kOptimal);
    EXPECT_NEAR(result.objective.value_or(kInfinity), optimum, error);
    EXPECT_TRUE(is_feasible(model.variables, model.rows, result.values));
  }
}

// Jobs on one machine, with a binary for the order of each pair. The optimum is that of the best permutation.
TEST(Numerics, BigMDisjunctionsHold) {
  constexpr int kJobs = 4;
  for (int seed = 0; seed < 10; ++seed) {
    SCOPED_TRACE(seed);
    testing::Random random(seed);
    const double big = std::pow(10, 5 + seed % 5);
    Model model;
    std::vector<double> lengths(kJobs);
    for (double& length : lengths) {
      length = 0.25 * random.between(1, 18);
      model.variables.push_back({1.0 * random.between(0, 6), kInfinity, 1.0 * random.between(1, 9), false});
    }
    for (int a = 0; a < kJobs; ++a) {
      for (int b = 0; b < a; ++b) {
        const int a_first = static_cast<int>(model.variables.size());
        model.variables.push_back({0, 1, 0, true});
        model.rows.push_back({{{b, -1}, {a, 1}, {a_first, big}}, -kInfinity, big - lengths[a]});
        model.rows.push_back({{{b, 1}, {a, -1}, {a_first, -big}}, -kInfinity, -lengths[b]});
      }
    }
    double optimum = kInfinity;
    std::vector<int> order(kJobs);
    std::iota(order.begin(), order.end(), 0);
    do {
      double time = 0;
      double cost = 0;
      for (const int job : order) {
        time = std::max(time, model.variables[job].lower);
        cost += model.variables[job].cost * time;
        time += lengths[job];
      }
      optimum = std::min(optimum, cost);
    } while (std::ranges::next_permutation(order).found);
    expect_optimum(model, {{{0, 1}, {10, 11}}}, {}, optimum, 1e-4);
  }
}

TEST(Numerics, ANearlyClosedBinaryOpensNoFlow) {
  const Model model =
      model_of({{0, 1, 57, true}, {0, 1, 10, true}, {0, kInfinity, 100, false}, {0, kInfinity, 900, false}},
               {{{{0, -1e9}, {2, 1}}, -kInfinity, 0},
                {{{1, -1e9}, {3, 1}}, -kInfinity, 0},
                {{{2, 1}, {3, 1}}, 0.01, kInfinity}});
  expect_optimum(model, {{{0}, {1}}}, {}, 19, 1e-6);
}

TEST(Numerics, ATighterFeasibilityToleranceChangesTheOptimum) {
  const Model model = model_of({{0, 1, -2, true}, {0, 1, -1, true}, {0, 2.99999999, -1, true}},
                               {{{{0, 1 + 2e-8}, {1, 1}}, -kInfinity, 2}, {{{1, 1}, {2, 1}}, -kInfinity, 4}});
  const std::vector<double> nearly{1, 1, 3};
  EXPECT_FALSE(find_violations(model.variables, model.rows, nearly, {.feasibility = 1e-9}).empty());
  expect_optimum(model, {{{0}}}, {.start = nearly}, -6, 0);
  expect_optimum(model, {{{0}}}, {.settings = {{"tolerance.feasibility", "1e-9"}}, .start = nearly}, -4, 0);
}

TEST(Numerics, ATighterOptimalityToleranceFindsTheLastDigits) {
  const Model model = model_of({{0, 1, 1 + 3e-7, true}, {0, 1, 1, true}, {0, 1, 5, false}},
                               {{{{0, 1}, {1, 1}}, -kInfinity, 1}, {{{0, 2}, {1, 2}, {2, 1}}, 2, kInfinity}});
  const std::vector<double> start{1, 0, 0};
  expect_optimum(model, {{{0}}}, {.settings = {{"tolerance.optimality", "1e-9"}}, .start = start}, 1, 1e-9);
}

TEST(Numerics, RefusesAToleranceOutsideItsRange) {
  for (const char* value : {"0", "1e-12", "0.1", "nan", "1e-7x"}) {
    EXPECT_THROW(solve(Model{}, {.settings = {{"tolerance.feasibility", value}}}), InputError) << value;
  }
}

}  // namespace
}  // namespace cleave
