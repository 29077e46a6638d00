#include <gtest/gtest.h>

#include <cmath>
#include <map>

#include "cuts/original/basis_objective.h"
#include "cuts/original/cut_finder.h"
#include "cuts/original/cut_gate.h"
#include "cuts/original/families/knapsack_facet.h"
#include "cuts/original/original_separators.h"
#include "cuts/original/safety.h"
#include "cuts/original/sparse_rank.h"
#include "cuts/small_models.h"
#include "cuts/strengthening/block_cuts.h"
#include "lp/cgl_cuts.h"
#include "model/propagation.h"

namespace cleave {
namespace {

using testing::Random;
using Point = std::vector<double>;

constexpr Variable kBinary{0, 1, -1, true};
constexpr Variable kFlow{0, kInfinity, 0, false};

Row at_most(SparseVector terms, double side) { return {std::move(terms), -kInfinity, side}; }

OriginalCutSettings only(CutFamily family) {
  OriginalCutSettings settings{.families = CutFamilies(false)};
  settings.families[family] = true;
  return settings;
}

Mip stable_set_on_cycle(int length) {
  Mip mip{std::vector(length, kBinary)};
  for (int v = 0; v + 1 < length; ++v) mip.rows.push_back(at_most({{v, 1}, {v + 1, 1}}, 1));
  mip.rows.push_back(at_most({{0, 1}, {length - 1, 1}}, 1));
  return mip;
}

void expect_valid_and_violated(const Mip& mip, const std::vector<Cut>& cuts, const Point& x, CutFamily family) {
  ASSERT_FALSE(cuts.empty());
  const testing::IntegerHull hull(mip);
  for (const Cut& cut : cuts) {
    EXPECT_EQ(cut.family, family);
    EXPECT_GT(violation(cut.row, x), 1e-3);
    EXPECT_TRUE(hull.satisfies(cut.row));
  }
}

// Returns the best cut.
Row master_cut(const Mip& mip, const Point& x, CutFamily family) {
  const std::vector<Cut> cuts = OriginalSeparators(mip, only(family)).master(x);
  expect_valid_and_violated(mip, cuts, x, family);
  return cuts.empty() ? Row{} : cuts.front().row;
}

TEST(CutFamilies, CliqueOfATriangle) {
  EXPECT_EQ(master_cut(stable_set_on_cycle(3), Point(3, 0.5), CutFamily::kClique),
            at_most({{0, 1}, {1, 1}, {2, 1}}, 1));
}

TEST(CutFamilies, OddCycleAndZeroHalfOfAPentagon) {
  for (const CutFamily family : {CutFamily::kOddCycle, CutFamily::kZeroHalf}) {
    EXPECT_EQ(master_cut(stable_set_on_cycle(5), Point(5, 0.5), family),
              at_most({{0, 1}, {1, 1}, {2, 1}, {3, 1}, {4, 1}}, 2));
  }
}

TEST(CutFamilies, ImpliedBoundOfACapacityRow) {
  const Mip mip{{kBinary, kBinary, kBinary}, {at_most({{0, 2}, {1, 3}, {2, -10}}, 0)}};
  EXPECT_EQ(master_cut(mip, {1, 0, 0.2}, CutFamily::kImpliedBounds), at_most({{0, 1}, {2, -1}}, 0));
}

TEST(CutFamilies, CoverIsLiftedByAHeavyItemAndTheSwitch) {
  const Mip mip{std::vector(5, kBinary), {at_most({{0, 4}, {1, 4}, {2, 4}, {3, 9}, {4, -10}}, 0)}};
  EXPECT_EQ(master_cut(mip, {0.5, 0.5, 0.25, 0, 0.5}, CutFamily::kKnapsackCover),
            at_most({{0, 1}, {1, 1}, {2, 1}, {3, 2}, {4, -2}}, 0));
}

// Three small items fit, or two large ones, or one of each kind.
TEST(CutFamilies, KnapsackFacetThatIsNoCover) {
  const std::vector<double> weights = {3, 3, 3, 5, 5};
  Budget budget;
  EXPECT_TRUE(knapsack_facet(weights, Point(5, 0.45), 10, budget).empty());
  const std::vector<int> facet = knapsack_facet(weights, Point(5, 0.52), 10, budget);
  ASSERT_EQ(facet.size(), 5U);
  EXPECT_GT(facet[3], facet[0]);
  const Mip mip{std::vector(5, kBinary), {at_most(to_sparse(weights), 10)}};
  master_cut(mip, Point(5, 0.52), CutFamily::kKnapsackCover);
}

TEST(CutFamilies, CmirOfAMixedRow) {
  const Mip mip{{{0, 5, 0, true}, kFlow}, {at_most({{0, 2}, {1, -1}}, 3)}};
  master_cut(mip, {1.5, 0}, CutFamily::kCmir);
}

TEST(CutFamilies, FlowCoverOfAFixedChargeNode) {
  Mip mip{{kFlow, kFlow, kFlow, kBinary, kBinary, kBinary}, {at_most({{0, 1}, {1, 1}, {2, 1}}, 10)}};
  for (int arc = 0; arc < 3; ++arc) mip.rows.push_back(at_most({{arc, 1}, {arc + 3, -7}}, 0));
  master_cut(mip, {7, 3, 0, 1, 3.0 / 7, 0}, CutFamily::kFlowCover);
}

// Two commodities send 3 and 4 from node 0 to node 2, directly or through node 1, over capacity bought in tens.
TEST(CutFamilies, CutSetOfATwoCommodityNetwork) {
  Mip mip{std::vector(6, kFlow)};
  for (const int k : {0, 3}) {
    const double demand = k == 0 ? 3 : 4, turn = k == 0 ? 1 : -2;
    mip.rows.push_back({{{k, turn}, {k + 1, turn}}, turn * demand, turn * demand});
    mip.rows.push_back({{{k + 1, 1}, {k + 2, -1}}, 0, 0});
    mip.rows.push_back({{{k, 1}, {k + 2, 1}}, demand, demand});
  }
  for (int arc = 0; arc < 3; ++arc) {
    mip.variables.push_back({0, 2, 1, true});
    mip.rows.push_back(at_most({{arc, 1}, {arc + 3, 1}, {arc + 6, -10}}, 0));
  }
  EXPECT_EQ(master_cut(mip, {3, 0, 0, 0, 4, 4, 0.3, 0.4, 0.4}, CutFamily::kMcf), at_most({{6, -1}, {7, -1}}, -1));
}

TEST(CutFamilies, TableauAndSubMipCutsOfAnIntegerProgram) {
  const Mip mip{{{0, 9, 0, true}, {0, 9, -1, true}}, {at_most({{0, 3}, {1, 2}}, 6), at_most({{0, -3}, {1, 2}}, 0)}};
  const Point x = {1, 1.5};
  for (const CutFamily family : {CutFamily::kGomory, CutFamily::kStrongCg}) {
    expect_valid_and_violated(mip, OriginalSeparators(mip, only(family)).basis(x), x, family);
  }
  expect_valid_and_violated(mip, OriginalSeparators(mip, {}).cgmip(x), x, CutFamily::kCgMip);
}

// Cgl's cuts of one family at the LP optimum, which they must cut off.
void expect_cgl_cuts(const Mip& mip, CutFamily family) {
  SCOPED_TRACE(name_of(family));
  Lp lp(mip);
  ASSERT_EQ(lp.solve(Simplex::kDual), LpStatus::kOptimal);
  const LinearRelaxation relaxation(mip);
  Budget budget;
  std::vector<Cut> cuts;
  CutFinder(relaxation, only(family)).cgl_cuts(mip, lp, {}, cuts, budget);
  expect_valid_and_violated(mip, cuts, Point(lp.values().begin(), lp.values().end()), family);
}

TEST(CglCuts, EachGeneratorFindsACut) {
  expect_cgl_cuts(stable_set_on_cycle(3), CutFamily::kClique);
  expect_cgl_cuts(stable_set_on_cycle(5), CutFamily::kGomory);
}

// The last row is no conflict: x0 = x2 = 1 is feasible with x3 = -1.
TEST(CglCuts, NoCliqueFromARowWithANegativeVariable) {
  const Mip mip{{kBinary, kBinary, kBinary, {-1, 0, -5}},
                {at_most({{0, 1}, {1, 1}}, 1), at_most({{1, 1}, {2, 1}}, 1), at_most({{0, 1}, {2, 1}, {3, 1}}, 1)}};
  Lp lp(mip);
  ASSERT_EQ(lp.solve(Simplex::kDual), LpStatus::kOptimal);
  CglCuts cgl(mip, lp);
  const testing::IntegerHull hull(mip);
  for (const Row& cut : cgl.generate(CglGenerator::kClique)) EXPECT_TRUE(hull.satisfies(cut));
}

// Cuts a few rounds at points near the LP optimum that are no vertices, as a master's solutions are not.
void cut_and_check(const Mip& mip, const OriginalCutSettings& settings, Random& random,
                   std::map<CutFamily, int>& seen) {
  const testing::IntegerHull hull(mip);
  OriginalSeparators separators(mip, settings);
  Mip tightened = mip;
  for (int round = 0; round < 3; ++round) {
    const Point x = testing::point_near_optimum(tightened, random);
    if (x.empty()) return;
    std::vector<Cut> cuts = separators.master(x);
    for (Cut& cut : separators.basis(x)) cuts.push_back(std::move(cut));
    if (random.chance(0.05)) {
      for (Cut& cut : separators.cgmip(x)) cuts.push_back(std::move(cut));
    }
    for (const Cut& cut : cuts) {
      ASSERT_TRUE(hull.satisfies(cut.row)) << name_of(cut.family);
      ASSERT_GT(violation(cut.row, x), 0);
      tightened.rows.push_back(cut.row);
      ++seen[cut.family];
    }
  }
}

TEST(OriginalCuts, NoFamilyOrObjectiveRemovesAFeasiblePoint) {
  std::map<CutFamily, int> seen;
  const int families = count(kCutFamilyNames);
  for (int seed = 0; seed < 300; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Mip mip = testing::random_small_mip(random);
    const int choice = seed % (families + 4);
    OriginalCutSettings settings = choice < families ? only(static_cast<CutFamily>(choice)) : OriginalCutSettings{};
    settings.objective = static_cast<BasisObjective>(random.between(0, 2));
    settings.alpha = random.between(0, 2) / 2.0;
    cut_and_check(mip, settings, random, seen);
  }
  for (int family = 0; family < families; ++family) {
    EXPECT_GT(seen[static_cast<CutFamily>(family)], 0) << kCutFamilyNames[family];
  }
}

TEST(Strengthenings, HoldForEveryPointOfTheBlock) {
  int reduced_cost = 0, pricing = 0, chief = 0;
  for (int seed = 0; seed < 100; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    Mip block = testing::random_small_mip(random);
    ASSERT_TRUE(tighten_integer_bounds(block));
    const testing::IntegerHull hull(block);
    BlockPricer pricer = whole_block_pricer(block);
    Point costs;
    for (const Variable& variable : block.variables) costs.push_back(variable.cost);
    const PricingAnswer best = pricer.price({.objective = costs});
    ASSERT_FALSE(best.points.empty());
    const auto check = [&](const std::optional<Row>& cut, int& found) {
      if (!cut) return;
      EXPECT_TRUE(hull.satisfies(*cut));
      ++found;
    };
    Budget budget;
    check(reduced_cost_cut(block, costs, best.bound), reduced_cost);
    for (const Row& cut : pricing_cuts(block, costs, budget)) check(cut, pricing);
    const Point inside = to_dense(best.points.front(), count(costs)),
                outside = testing::point_near_optimum(block, random);
    const std::optional<Row> face = chief_and_slave(pricer, best.points, inside, outside, budget);
    check(face, chief);
    if (!face) continue;
    EXPECT_NEAR(violation(*face, inside), 0, 1e-5);
    EXPECT_NEAR(violation(*face, outside), 1, 1e-5);
  }
  EXPECT_GT(std::min({reduced_cost, pricing, chief}), 20);
}

TEST(OriginalCuts, PoolReturnsACutOnlyWhileItIsViolated) {
  const Mip mip = stable_set_on_cycle(5);
  OriginalSeparators separators(mip, {});
  EXPECT_TRUE(separators.pool(Point(5, 0.5)).empty());
  EXPECT_EQ(separators.master(Point(5, 0.5)).size(), 1U);  // two families find the same cut
  EXPECT_EQ(separators.pool(Point(5, 0.45)).size(), 1U);
  EXPECT_TRUE(separators.pool(Point(5, 0.4)).empty());
}

TEST(OriginalCuts, NoBudgetMeansNoAuxiliaryLp) {
  const Mip mip = stable_set_on_cycle(5);
  EXPECT_TRUE(OriginalSeparators(mip, {}).basis(Point(5, 0.5), 0).empty());
  EXPECT_FALSE(OriginalSeparators(mip, {}).basis(Point(5, 0.5)).empty());
}

TEST(CutSafety, TinyCoefficientsGiveWayToBounds) {
  const std::vector<Variable> variables = {kFlow, {-1000, 0}, {-kInfinity, kInfinity}};
  Row cut = at_most({{0, 1}, {1, 1e-8}}, 1);
  ASSERT_TRUE(make_safe(cut, variables));
  EXPECT_EQ(cut.terms, (SparseVector{{0, 1}}));
  EXPECT_GE(cut.upper, 1 + 1e-5);
  Row on_free_variable = at_most({{0, 1}, {2, 1e-8}}, 1);
  EXPECT_FALSE(make_safe(on_free_variable, variables));
}

TEST(CutSelection, SkipsParallelAndShallowCuts) {
  const std::vector<CutCandidate> candidates = {
      {{{0, 1}, {1, 1}}, 0.5, 2}, {{{0, 2}, {1, 2.1}}, 1.5, 2}, {{{2, 1}}, 0.1, 1}, {{{3, 1}}, 1e-5, 1}};
  EXPECT_EQ(select_cuts(candidates, {}), (std::vector{1, 2}));
}

TEST(SparseRank, OfALongCycleDependsOnItsParity) {
  for (const int length : {20'000, 20'001}) {
    std::vector<SparseVector> rows;
    for (const Row& row : stable_set_on_cycle(length).rows) rows.push_back(row.terms);
    Budget budget;
    EXPECT_EQ(sparse_rank(rows, length, budget), length % 2 == 1 ? length : length - 1);
    EXPECT_LT(budget.used(), 1000 * length);
  }
}

TEST(BasisObjective, GenericAlphaIsTheShareOfTheTightRank) {
  Budget budget;
  EXPECT_DOUBLE_EQ(generic_alpha(stable_set_on_cycle(4), Point(4, 0.5), budget), 0.75);
  EXPECT_DOUBLE_EQ(generic_alpha(stable_set_on_cycle(4), Point{0, 0.3, 0.3, 0.3}, budget), 0.25);
}

}  // namespace
}  // namespace cleave
