#include "pricing/stable_set/stable_set_pricer.h"

#include <gtest/gtest.h>

#include "model/checker.h"
#include "pricing/general/mip_pricer.h"
#include "support/pricing_oracle.h"

namespace cleave::testing {
namespace {

// Variable 0 is a switch in some of the rows, as in x + x' <= y or x <= y.
Mip graph_block(Random& random, int size, int cliques, double switched_share) {
  Mip block{std::vector<Variable>(size, {0, 1, 0, true}), {{{{1, 1}, {2, 1}}, -kInfinity, 1}}};
  for (int i = 0; i < cliques; ++i) {
    const bool switched = random.chance(switched_share);
    const double scale = random.chance(0.8) ? 1 : -2.5;
    Row row;
    if (switched) row.terms.push_back({0, -scale});
    for (const int j : random_subset(random, block, random.chance(0.7) ? 2 : random.between(1, 4))) {
      if (j > 0) row.terms.push_back({j, scale});
    }
    (scale > 0 ? row.upper : row.lower) = switched ? 0 : scale;
    block.rows.push_back(row);
  }
  return block;
}

TEST(StableSetPricer, AgreesWithBruteForce) {
  for (int seed = 0; seed < 200; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const int size = random.between(3, 10);
    const Mip block = graph_block(random, size, random.between(0, 2 * size), 0.5 * (seed % 3));
    const auto pricer = make_stable_set_pricer(block);
    ASSERT_TRUE(pricer);
    for (int node = 0; node < 3; ++node) {
      BlockDomain domain = random_domain(random, block, 0.1);
      for (int k = 0; k < 3 * node; ++k) domain.rows.push_back(random_pair_row(random, block));
      ASSERT_TRUE(pricer->set_domain(domain));
      const std::vector<SparseVector> points = enumerate_points(block, domain);
      for (int call = 0; call < 4; ++call) {
        const RandomTerms terms(random, block, call / 2 * 3, call / 3 * 2, 0);
        const std::vector<double> objective = random_objective(random, block);
        const double cutoff = random.chance(0.5) ? kInfinity : random.real(-20, 5);
        const PricingRequest request{objective, terms.terms(), cutoff, 4, exact_if(call != 1)};
        expect_correct_pricing(points, request, pricer->price(request).value());
      }
    }
  }
}

// These are large enough for reductions, components and sets of several words.
TEST(StableSetPricer, AgreesWithTheGeneralPricerOnSparseGraphs) {
  for (int seed = 0; seed < 25; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const int size = random.between(30, 75);
    const Mip block = graph_block(random, size, size * random.between(2, 4) / 2, 1);
    const BlockDomain domain = full_domain(block);
    const std::vector<double> objective = random_objective(random, block, -10, -6);
    const auto price = [&](const std::unique_ptr<Pricer>& pricer, bool exact) {
      pricer->set_domain(domain);
      return pricer->price({.objective = objective, .effort = exact_if(exact)}).value();
    };
    const double optimum = price(make_mip_pricer(block), true).bound;
    const PricingAnswer answer = price(make_stable_set_pricer(block), true);
    EXPECT_NEAR(answer.bound, optimum, 1e-7);
    EXPECT_NEAR(dot(answer.points.at(0), objective), optimum, 1e-7);
    EXPECT_TRUE(is_feasible(block.variables, block.rows, to_dense(answer.points.at(0), size)));
    EXPECT_LE(price(make_stable_set_pricer(block), false).bound, optimum + 1e-7);
  }
}

TEST(StableSetPricer, KeepsAValidBoundWithinABudget) {
  int starved_small = 0;
  int starved_large = 0;
  for (int seed = 0; seed < 60; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Mip small = graph_block(random, 10, 14, 0.5 * (seed % 3));
    BlockDomain domain = full_domain(small);
    for (int k = 0; k < seed % 4; ++k) domain.rows.push_back(random_pair_row(random, small));
    const RandomTerms terms(random, small, seed % 2 * 3, seed % 2, 0);
    const std::vector<double> profits = random_objective(random, small, -10, -6);
    starved_small += count_starved_answers(small, domain, enumerate_points(small, domain),
                                           {profits, terms.terms(), kInfinity, 3}, make_stable_set_pricer);

    const Mip large = graph_block(random, 70, seed % 2 == 0 ? 130 : 400, 1);
    const std::vector<double> objective = random_objective(random, large, -10, -6);
    starved_large += count_starved_answers(large, full_domain(large), {}, {objective}, make_stable_set_pricer);
  }
  EXPECT_GE(starved_small, 60);
  EXPECT_GE(starved_large, 60);
}

TEST(StableSetPricer, RefusesRowsThatSayMoreThanConflicts) {
  const std::vector<Variable> binaries(4, {0, 1, 0, true});
  const Row edge{{{0, 1}, {1, 1}}, -kInfinity, 1};
  EXPECT_FALSE(make_stable_set_pricer({binaries, {edge, {{{1, 1}, {2, 1}, {3, 1}}, -kInfinity, 2}}}));
  EXPECT_FALSE(make_stable_set_pricer({binaries, {edge, {{{1, 1}, {2, 1}}, 1, 1}}}));
  EXPECT_FALSE(make_stable_set_pricer({binaries, {edge, {{{1, 1}, {2, 1}, {3, -1}}, -kInfinity, 1}}}));
}

}  // namespace
}  // namespace cleave::testing
