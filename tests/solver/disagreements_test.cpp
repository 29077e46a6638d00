// Small models that invite a wrong answer. Each is solved in every plain way.
#include <cmath>
#include <string>
#include <vector>

#include <gtest/gtest.h>

#include "cleave/io.h"
#include "cleave/solve.h"
#include "support/files.h"

namespace cleave::testing {
namespace {

void expect_optimum(double optimum, const std::vector<std::vector<int>>& blocks, const std::string& lp,
                    const std::string& cuts = "auto") {
  const Model model = read_model(ScratchFolder().write("model.lp", lp + "\nEnd\n"));
  const double sign = model.sense == Sense::kMinimize ? 1 : -1;
  const double tolerance = 1e-6 * std::abs(optimum);
  for (const std::string way : {"compact", "price", "general pricer"}) {
    for (const bool presolve : {true, false}) {
      SCOPED_TRACE(way + (presolve ? "" : " without presolve"));
      const Result result = solve(model, {blocks},
                                  {.threads = 1,
                                   .method = way == "compact" ? Method::kCompact : Method::kPrice,
                                   .presolve = presolve,
                                   .cuts = cuts,
                                   .settings = {{"pricing.specialised", way == "price" ? "on" : "off"}}});
      EXPECT_EQ(result.status, Status::kOptimal);
      EXPECT_NEAR(result.objective.value_or(kInfinity), optimum, tolerance);
      for (const auto& bound : {result.root.lp_bound, result.root.dw_bound, result.root.cut_bound}) {
        EXPECT_LE(sign * bound.value_or(optimum), sign * optimum + tolerance);
      }
    }
  }
}

TEST(Disagreements, TinyRowsUnderLargeCosts) {
  expect_optimum(2.85e8, {{0, 1}}, R"(Maximize 285000000 a + 275000000 b
    Subject To
    120000 a + 140000 b + 50000 c <= 260000
    1.4e-5 a + 2.8e-5 b + 2e-5 c <= 3.7e-5
    Binaries a b c)");
  expect_optimum(1e6, {{0}}, R"(Minimize 9000000 a + 1000000 b
    Subject To
    -1e-6 b + 1e-6 c <= 0
    1e8 a + 1e8 c = 1e8
    Binaries a b c)");
}

TEST(Disagreements, TinyAndHugeRowsInOneBlock) {
  expect_optimum(17.0 / 3, {{0, 1}}, R"(Minimize 4 x
    Subject To
    6e-5 x + 1e-5 a >= 8.5e-5
    -11e6 <= -6e6 x + 5e6 a <= -6.5e6
    Bounds
    -1 <= x <= 2
    Binaries a)");
  expect_optimum(-9, {{0, 1, 2}}, R"(Maximize 8 a - 10 b - 5 c + 8 d + 7 e - 12 f
    Subject To
    0.006 a - 0.004 c + 0.005 d + 0.006 e - 0.008 f <= -0.005
    6e6 a - 4e6 c + 5e6 d + 6e6 e - 8e6 f <= 0
    0.006 a - 0.009 b - 0.008 f <= -0.005
    Binaries a b c d e f)");
}

TEST(Disagreements, BigMInABlock) {
  expect_optimum(1, {{0, 1}}, R"(Minimize 5 a + c + 8 f + 3 g
    Subject To
    -c + d + f <= 0
    -c + e + f - 1e8 g <= 0
    a + e >= 1
    Binaries a c d e f g)");
}

TEST(Disagreements, BigMThatARoundingSwitchesOff) {
  expect_optimum(3, {{0}}, "Minimize 3 a\nSubject To\n1e9 a >= 1\nBinaries a");
  expect_optimum(-3, {{0}}, "Minimize -6 a + 3 b\nSubject To\n-5 a + 1e9 b >= -2\nBinaries a b");
}

TEST(Disagreements, BigMRowThatMissesItsSideByOne) {
  expect_optimum(1, {{0}}, "Minimize -7 a + b\nSubject To\n1e9 a + b <= 1e9\nBounds\nb = 1\nBinaries a");
}

TEST(Disagreements, LpBoundUnderADualWithinTheTolerance) {
  expect_optimum(2, {{0, 1}}, R"(Maximize 2 x
    Subject To
    -5 y - 163840 z = -10
    4 a + y + 1.1444091796875e-5 z >= 4.5
    -6 a + 5 x + 4 z <= -1
    Bounds
    -2 <= x <= 1
    -1 <= y <= 2
    z <= 3
    Binaries a)");
}

TEST(Disagreements, DualBelowTheToleranceOnALargeRow) {
  expect_optimum(0.014, {{0}}, R"(Maximize 7.8125e-6 x + 1.024 y
    Subject To
    3145728 x + 512 y >= 9
    Bounds
    -128 <= x <= 256
    y <= 0.01171875)");
}

TEST(Disagreements, OppositeRaysUnderLargeCosts) {
  expect_optimum(-2.5e8, {{0}}, R"(Minimize 0 x + 50000000 y
    Subject To
    -5 x + 5 y >= -7.5
    3 x - 2 y >= -2
    Bounds
    x free
    y free
    Generals x y)");
}

TEST(Disagreements, HugeCoefficientsOfContinuousVariables) {
  expect_optimum(7.00517830745, {{0}, {1}}, R"(Minimize 7.0051785510139 a
    Subject To
    201326592 b + 9 c <= 8
    9 d <= 8
    a + b = 1
    c + d = 1)");
  expect_optimum(-2, {{0}, {1}}, R"(Minimize 0 n + y
    Subject To
    4 n >= 9
    0.0029296875 n + 327680 y >= 4.5
    Bounds -2 <= y <= 1
    Generals n)");
}

TEST(Disagreements, HugeCoefficientsOnTheToleranceOfABound) {
  expect_optimum(96 * 6.5 / 167772160 - 9, {{0}}, R"(Minimize -96 x - 9
    Subject To
    10.5 <= -167772160 x + 4 a <= 15.5
    Bounds -0.03125 <= x <= 0
    Binaries a)");
  expect_optimum(18.3731541824, {{0, 2}}, R"(Minimize 7.674857299491673 w + 0 x + 20 a + 10.698296882898964 y + 0 z
    Subject To
    0.001 y + 0.001 z = 0.001
    100 w + 100 x = 100
    95.367431640625 w + 200000000 y <= 2100000000
    8000 x - 18000 a + 1.953125 z <= 0
    Bounds w <= 1 x <= 1 y <= 1 z <= 1
    Binaries a)");
}

TEST(Disagreements, HugeCostsThatCancel) {
  expect_optimum(0, {{0}}, R"(Minimize 1e9 x + 2e9 y - 1e9 z
    Subject To
    -3 x + 2 y <= -2
    Bounds -inf <= x <= 1 y = -1 z = -2)");
  expect_optimum(-1.9991, {{0}}, R"(Maximize 6e9 x - 0.0009 y - 2
    Subject To
    -x + 3 y = -3
    Bounds -1 <= x <= 2 -2 <= y <= -1)");
}

TEST(Disagreements, NoiseOfTheLpUnderALargeCoefficient) {
  expect_optimum(0, {{0, 1}}, "Minimize -3 x\nSubject To\n10 a <= 0\n1000000 x - 3500000 a <= 0\nBinaries a");
}

TEST(Disagreements, RayBehindAHugeCoefficient) {
  const auto solved = [](const std::string& lp) {
    return solve(read_model(ScratchFolder().write("model.lp", lp + " End")), {.presolve = false});
  };
  EXPECT_EQ(solved("Max 0 x + y\nst\n2.5 x + 50331648 y >= 10.5\nBounds x <= 2 y >= -1\n").status, Status::kUnbounded);
  EXPECT_EQ(solved("Max -5 x\nst\n16777216 x + 2 y = 3\nBounds x free\n").status, Status::kUnbounded);
  // This ray is too gentle for Clp to follow, but it rules out any bound.
  EXPECT_EQ(solved("Max -5 x\nst\n16777216 x + 0.002 y = 3\nBounds x free\n").bound, std::nullopt);
}

TEST(Disagreements, ConstantThatCancelsAHugeCost) {
  expect_optimum(0.99998, {{0}, {1}}, R"(Minimize 0 a + 0 m + 0 n + 0 p + u + 2e-5 b + 0 q - 5000000 r + 4999999.99998
    Subject To
    11 m + 7 p - 30 u - 4 b <= -4
    4 a - 7 n - 11 r <= 12
    a - b = 0
    m - q - r = 1
    -n + p = 2
    Bounds m <= 3 -2 <= n <= 1 p <= 3 -1 <= q <= 1 -2 <= r <= 1
    Binaries a u b
    Generals m n p q r)",
                 "off");
}

TEST(Disagreements, OnlyPointUnderALargeMasterRow) {
  expect_optimum(6, {{0}}, R"(Minimize 6 x
    Subject To
    1e7 <= 1e7 x <= 8e7
    -100000 x <= -100000
    Bounds -inf <= x <= 1)");
}

TEST(Disagreements, WholeCostsWithAFractionalOptimum) {
  expect_optimum(8.0 / 3, {{0, 1}}, R"(Minimize 3 a - 2 b + 0 c - d + 0 x + s
    Subject To
    -2 b - 4 c - 2 d + 6 x <= 9
    7 b + 3 d + 3 x <= 7
    x + s >= 5
    Bounds x <= 2
    Binaries a b c d)");
}

TEST(Disagreements, StrongBranchingOnGeneralIntegers) {
  expect_optimum(-844, {{0, 1}}, R"(Minimize
    -4 a - 6 b + 2 c - 29 d - 22 e - 7 f - 2 g - 29 x - 30 h - 29 i - 22 j - 21 k - 6 l - 25 m - 30 n
    Subject To
    39 <= -8 c + 4 h + 15 k + 26 m <= 44
    -9 d + 27 f + 8 g - 3 x + 23 i + 3 k + 25 l <= 110
    28 b + 24 c + 16 d + 3 h - 4 j + 9 n <= 173
    58 <= -6 a + 26 b + 3 d - 8 i - 2 j + 29 k <= 62
    -7 b + 24 c + 16 d + 14 f + 13 h + 2 k <= 237
    22 a + 14 g + 26 h + 30 j - 3 l + 12 m <= 220
    Bounds c <= 9 d <= 6 f <= 7 g <= 4 x <= 7 h <= 9 l <= 9 n <= 5
    Generals c d f g h l n
    Binaries a b e i j k m)",
                 "off");
}

TEST(Disagreements, MixedEquationsThatMisleadThePresolveOfHighs) {
  expect_optimum(94, {{0, 1}}, R"(Minimize -a - 2 b + 9 c - 6 d + 5 x + 6 e + 100
    Subject To
    -3 a + 3 b - 7 c = 11
    -5 <= 2 d - 9 x + 6 e <= -3.5
    2 a + b + 2 d + x = 9
    b + x >= 2
    5 a + 4 b - c + 5 d + 4 x - e >= 25
    Bounds -2 <= a <= 2 b <= 4 -2 <= c <= -1 1 <= d <= 2 x <= 2 1 <= e <= 2
    Generals a b c d e)");
  expect_optimum(22.548, {{0, 1}}, R"(Minimize 7 a + 6 b + 7.137 x - 4.863 y + 8.137 z + c + 9 d
    Subject To
    9 a - 9 x + 3 y + 7 z - 0.5 c + 6 d <= 40
    -6 a + 2 b - z + 3 c + 4 d = -7
    a - 8 y + d <= -13
    -5 a + 8 x + 4 y - 2 z - 3 d >= -9
    2 <= -2 b + 5 x + 7 z + 4 c <= 6
    -8 <= -8 a + 3 b - 8 x + 0.5 c + 9 d <= -4
    Bounds 2 <= a <= 6 x <= 6 2 <= y <= 3 z <= 5
    Generals a
    Binaries b c d)");
}

TEST(Disagreements, OddCyclesThroughAFixedVariable) {
  const Model model = read_model(ScratchFolder().write("model.lp", R"(Maximize 5 a + 3 b + 3 c + 3 d + 2 e + 4 f + 4 g
    Subject To
    a + f - z <= -1
    b + c + e - z <= -1
    b + c + d <= 1
    c + d <= 1
    b + g <= 1
    b + g <= 1
    f + g <= 1
    a + g - z <= -1
    b + f <= 1
    Bounds z = 2
    Binaries a b c d e f g
    End)"));
  const Options options{
      .threads = 1, .method = Method::kPrice, .presolve = false, .cuts = "basis", .basis_objective = "original"};
  EXPECT_EQ(solve(model, options).objective, 10);
}

// In each, a ray of a block gains less than 1e-7 a unit, and the optimum lies 1e8 units or more along it.
TEST(Disagreements, ShallowRaysBehindLopsidedRows) {
  expect_optimum(1342227276, {{0}, {1}}, R"(Minimize 50000 a + 5 b - c - d + 2 e
    Subject To
    1342177280 a - 5 b = 5
    7 c + 268435456 d + 9 e <= -3
    6 a + 8 c - 9 e = -2
    Bounds b >= -2
    -2 <= c <= 3 d <= 3 e <= 1
    Generals c e)");
  expect_optimum(-22, {{0}, {1}}, R"(Minimize 8 b + 3 e
    Subject To
    7 a - 150994944 b >= -2
    3 c + 7 d - 7 e >= 2
    d + 2684354560 b - 6 a = -3
    Bounds b >= -2 c <= 1 d >= -2 e >= -2
    Binaries a)");
}

TEST(Disagreements, ATinyCostBesideAHugeOneInAKnapsack) {
  expect_optimum(-2.25008, {{0, 1}}, R"(Minimize 0 a + 800000000 b - 0.00004 n - 2.25
    Subject To
    2 a + 4 b - n >= 0
    2 a + 4 b - n <= 2.5
    Bounds 1 <= n <= 2
    Binaries a b
    Generals n)");
}

TEST(Disagreements, ARayBetweenNearParallelRows) {
  expect_optimum(983039, {{0, 1}}, R"(Maximize 0 x + n
    Subject To
    -6 x + 2 n >= -5.5
    -6 x + 2 n <= -0.5
    -6.0000152587890625 x + 2 n >= -5.5
    Bounds x >= 1 n >= -2
    Generals n)",
                 "off");
}

// No double holds the second side.
TEST(Disagreements, ASideThatReadingRounds) {
  expect_optimum(0, {{0, 1}}, R"(Minimize 0 m + 0 n
    Subject To
    3700 m + 8800 n = 74549104682700
    49000000 m + 78000000 n = 707748522011000000
    Generals m n)");
}

TEST(Disagreements, GomoryCutsOnNearParallelRows) {
  const Model model = read_model(ScratchFolder().write("model.lp", R"(Maximize 0 n + 0.0003 y - 0.00045
    Subject To
    -12 <= n - 5 y <= -7
    -12.00018310546875 <= 0.999969482421875 n - 4.99993896484375 y <= -7.00018310546875
    Bounds y >= -2
    Generals n
    End)"));
  const Result result = solve(
      model, {{{0}}}, {.root_only = true, .method = Method::kPrice, .cuts = "basis", .basis_objective = "generic"});
  EXPECT_GE(result.root.cut_bound.value(), 16.38483 - 1e-6);
}

}  // namespace
}  // namespace cleave::testing
