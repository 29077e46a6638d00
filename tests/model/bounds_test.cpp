// Propagation and the objective's grid, against all solutions of small models.
#include <gtest/gtest.h>

#include "model/numerics.h"
#include "model/objective_grid.h"
#include "model/propagation.h"
#include "support/block_models.h"
#include "support/enumeration.h"

namespace cleave::testing {
namespace {

Mip small_mip(Random& random) { return to_mip(general_model(random, {.most_linking = 1}).model); }

bool within_bounds(const std::vector<double>& x, const Mip& mip) {
  for (int j = 0; j < count(x); ++j) {
    if (!within(x[j], mip.variables[j].lower, mip.variables[j].upper)) return false;
  }
  return true;
}

// Scales the rows, and drops some bounds and some integrality. All solutions stay feasible.
Mip loosened(Mip mip, Random& random) {
  for (Variable& variable : mip.variables) {
    if (random.chance(0.1)) variable.lower = -kInfinity;
    if (random.chance(0.1)) variable.upper = kInfinity;
    variable.integer = random.chance(0.9);
  }
  for (Row& row : mip.rows) {
    const double factor = std::pow(10, random.real(-4, 12));
    for (Term& term : row.terms) term.value *= factor;
    row.lower *= factor;
    row.upper *= factor;
  }
  return mip;
}

TEST(Propagation, KeepsEverySolution) {
  int tightened = 0;
  int refuted = 0;
  for (int seed = 0; seed < 600; ++seed) {
    Random random(seed);
    const Mip given = small_mip(random);
    Mip mip = seed % 2 == 0 ? given : loosened(given, random);
    const std::vector<Variable> before = mip.variables;
    const bool feasible = tighten_integer_bounds(mip);
    for (const std::vector<double>& x : enumerate_solutions(given)) {
      ASSERT_TRUE(feasible && within_bounds(x, mip)) << "seed " << seed;
    }
    tightened += feasible && mip.variables != before ? 1 : 0;
    refuted += feasible ? 0 : 1;
  }
  EXPECT_GT(tightened, 200);
  EXPECT_GT(refuted, 5);
}

TEST(Propagation, TreatsCopiesAsIfWrittenOut) {
  int tightened = 0;
  for (int seed = 0; seed < 500; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const double side = random.between(-10, 15);
    Mip written{.rows = {{{}, side - random.between(0, 3), side}}};
    std::vector<Variable> variables;
    std::vector<double> lower, upper;
    std::vector<int> copies, first_copy;
    SparseVector terms;
    for (int j = 0; j < 3; ++j) {
      lower.push_back(random.between(-2, 1));
      upper.push_back(random.chance(0.2) ? kInfinity : lower[j] + random.between(0, 3));
      variables.push_back({lower[j], upper[j], 0, true});
      terms.push_back({j, random.between(1, 6) * (random.chance(0.3) ? -1.0 : 1.0)});
      first_copy.push_back(written.variable_count());
      for (int left = copies.emplace_back(random.between(0, 3)); left > 0; --left) {
        written.rows[0].terms.push_back({written.variable_count(), terms[j].value});
        written.variables.push_back(variables[j]);
      }
    }
    std::vector<double> written_lower, written_upper;
    for (const Variable& variable : written.variables) {
      written_lower.push_back(variable.lower);
      written_upper.push_back(variable.upper);
    }
    const Propagation outcome =
        propagate_row(terms, written.rows[0].lower, written.rows[0].upper, {variables, lower, upper, copies});
    ASSERT_EQ(outcome, propagate_rows(written.rows, {written.variables, written_lower, written_upper}));
    for (int j = 0; j < 3; ++j) {
      if (copies[j] == 0) continue;
      EXPECT_EQ(lower[j], written_lower[first_copy[j]]);
      EXPECT_EQ(upper[j], written_upper[first_copy[j]]);
    }
    tightened += outcome == Propagation::kTightened ? 1 : 0;
  }
  EXPECT_GT(tightened, 100);
}

TEST(ObjectiveGrid, RoundsToTheNextValueAndCutsOffNothingBetter) {
  int neighbours = 0;
  for (int seed = 0; seed < 300; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    Mip mip = small_mip(random);
    const double unit = std::vector{1.0, 3.0, 0.25, 0.01, 1000.0}[seed % 5];
    for (Variable& variable : mip.variables) variable.cost *= unit;
    const ObjectiveGrid grid(mip);
    ASSERT_GT(grid.step(), 0);
    std::vector<double> values;
    for (const std::vector<double>& x : enumerate_solutions(mip)) values.push_back(mip.objective(x));
    std::ranges::sort(values);
    for (int v = 0; v < count(values); ++v) {
      EXPECT_NEAR(grid.round_up(values[v] - 0.9 * grid.step()), values[v], 1e-9);
      EXPECT_NEAR(grid.round_up(values[v] + 1e-9), values[v], 1e-9);
      EXPECT_LT(grid.cutoff(values[v]), values[v] - 0.9 * grid.step());
      if (v == 0 || values[v - 1] > values[v] - 1e-9) continue;
      EXPECT_LE(values[v - 1], grid.cutoff(values[v]));
      ++neighbours;
    }
  }
  EXPECT_GT(neighbours, 500);
}

TEST(ObjectiveGrid, NeedsEveryCostOnAnIntegerOrAFixedVariable) {
  const auto grid_with = [](const Variable& other) { return ObjectiveGrid(Mip{{{0, 5, 6, true}, other}}); };
  EXPECT_EQ(grid_with({0, 1, -4, true}).step(), 2);
  EXPECT_EQ(grid_with({0, 1, 0, false}).step(), 6);
  EXPECT_EQ(grid_with({0.5, 0.5, 1, false}).round_up(1), 6.5);
  EXPECT_EQ(grid_with({0, 1, std::sqrt(2), true}).step(), 0);

  const ObjectiveGrid none = grid_with({0, 1, 4, false});
  EXPECT_EQ(none.round_up(1.25), 1.25);
  EXPECT_NEAR(none.cutoff(3), 3, 1e-5);
  EXPECT_LT(none.cutoff(3), 3);
  EXPECT_NEAR(ObjectiveGrid(Mip{{{0, 1, -1e7, false}}, {}, 1e7}).cutoff(3), 3, 3e-6);
}

}  // namespace
}  // namespace cleave::testing
