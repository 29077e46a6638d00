#include "model/divisibility.h"

#include <gtest/gtest.h>

#include "model/sparse.h"
#include "support/enumeration.h"
#include "support/random.h"

namespace cleave::testing {
namespace {

Mip over_wide_integers(int size, std::vector<Row> rows) {
  return {std::vector(size, Variable{0, kInfinity, 1, true}), std::move(rows)};
}

TEST(Divisibility, ARowMustReachAMultipleOfItsCoefficients) {
  const auto violates = [](double a, double b, double lower, double upper) {
    return violates_divisibility(over_wide_integers(2, {{{{0, a}, {1, b}}, lower, upper}}));
  };
  EXPECT_TRUE(violates(6, -10, 3, 3));
  EXPECT_TRUE(violates(0.3, -0.9, 0.4, 0.5));
  EXPECT_FALSE(violates(0.3, -0.9, 0.4, 0.6));
  EXPECT_FALSE(violates(6, -10, 2 + 5e-7, 2 + 5e-7));  // within the tolerance
  EXPECT_FALSE(violates(6, -10.0000001, 3, 3));
}

TEST(Divisibility, AFixedVariableCountsAndAContinuousOneHelps) {
  Mip mip = over_wide_integers(3, {{{{0, 4}, {1, -6}, {2, 1}}, 0, 0}});
  mip.variables[2] = {1, 1};
  EXPECT_TRUE(violates_divisibility(mip));
  mip.variables[2] = {1, 2};
  EXPECT_FALSE(violates_divisibility(mip));
}

TEST(Divisibility, EquationsThatHoldAloneMayNotHoldTogether) {
  const Row even_sum{{{0, 1}, {1, 1}, {2, -2}}, 0, 0};
  EXPECT_TRUE(violates_divisibility(over_wide_integers(4, {even_sum, {{{0, 1}, {1, -1}, {3, -2}}, 1, 1}})));
  EXPECT_FALSE(violates_divisibility(over_wide_integers(4, {even_sum, {{{0, 1}, {1, -1}, {3, -2}}, 2, 2}})));
}

// Half of the systems just miss a planted point.
TEST(Divisibility, NeverRefusesASystemThatHasASolution) {
  int refused = 0;
  for (int seed = 0; seed < 600; ++seed) {
    Random random(seed);
    std::vector<double> planted(4);
    for (double& value : planted) value = random.between(0, 4);
    Mip mip = over_wide_integers(count(planted), {});
    for (int i = random.between(1, 3); i > 0; --i) {
      std::vector<double> coefficients(planted.size());
      for (double& value : coefficients) value = random.between(-6, 6) / 2.0;
      Row& row = mip.rows.emplace_back(Row{to_sparse(coefficients)});
      row.lower = row.upper = dot(row.terms, planted) + (seed % 2 == 0 ? 0 : random.between(-1, 1) / 2.0);
    }
    if (!violates_divisibility(mip)) continue;
    ++refused;
    for (Variable& variable : mip.variables) variable.upper = 8;
    EXPECT_TRUE(enumerate_solutions(mip).empty()) << "seed " << seed;
  }
  EXPECT_GT(refused, 20);
}

}  // namespace
}  // namespace cleave::testing
