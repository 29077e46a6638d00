#include "pricing/diagram/diagram_pricer.h"

#include <gtest/gtest.h>

#include <utility>

#include "pricing/diagram/packing_pricer.h"
#include "support/pricing_oracle.h"

namespace cleave::testing {
namespace {

// Items that use one resource for a span of periods, with rows and variables in random order.
Mip resource_block(Random& random, int items, int periods, int longest, int capacity) {
  Mip block{std::vector<Variable>(items, {0, 1, 0, true}), std::vector<Row>(periods, {{}, -kInfinity, 1.0 * capacity})};
  for (int j = 0; j < items; ++j) {
    const int start = random.between(-longest / 2, periods - 1);
    const int end = std::min(periods, std::max(start + random.between(1, longest), 1));
    const double weight = random.between(10, 100);
    for (int i = std::max(start, 0); i < end; ++i) block.rows[i].terms.push_back({j, weight});
  }
  random.shuffle(block.rows);
  return block;
}

// Rows of every sense, with weights of either sign.
Mip binary_block(Random& random, int size, int rows) {
  Mip block{std::vector<Variable>(size, {0, 1, 0, true}), {}};
  for (int i = 0; i < rows; ++i) {
    Row row;
    const int factor = random.between(1, 3);
    double activity = 0;
    for (const int j : random_subset(random, block, random.between(1, size))) {
      row.terms.push_back({j, factor * random.between(1, 9) * (random.chance(0.3) ? -1.0 : 1.0)});
      if (random.chance(j % 2 == 0 ? 0.9 : 0.1)) activity += row.terms.back().value;
    }
    if (random.chance(0.7)) row.upper = activity + 1.5 * random.between(0, 4);
    if (random.chance(0.4)) row.lower = activity - 1.5 * random.between(0, 4);
    block.rows.push_back(row);
  }
  return block;
}

// A diagram takes any rows and has exact penalties; the packing pricer does neither.
void compare_with_brute_force(bool diagram) {
  for (int seed = 0; seed < 200; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const int size = random.between(1, 9);
    const int rows = random.between(1, 12);
    const Mip block =
        diagram && seed % 2 == 0 ? binary_block(random, size, rows / 2) : resource_block(random, size, rows, 9, 150);
    const auto pricer = diagram ? make_diagram_pricer(block) : make_packing_pricer(block);
    for (int node = 0; node < 3; ++node) {
      const BlockDomain domain = random_domain(random, block, node == 1 ? 0 : 0.4);
      ASSERT_TRUE(pricer->set_domain(domain));
      const std::vector<SparseVector> points = enumerate_points(block, domain);
      for (int call = 0; call < 3; ++call) {
        const std::vector<double> objective = random_objective(random, block);
        const double cutoff = random.chance(0.5) ? kInfinity : random.real(-20, 5);
        const RandomTerms fees(random, block, 0, diagram && call == 2 ? 4 : 0, 0, 0.6);
        const PricingRequest request{objective, fees.terms(), cutoff, 4, exact_if(call != 1)};
        expect_correct_pricing(points, request, pricer->price(request).value());
        const std::optional<Penalties> penalties = pricer->penalties(request);
        EXPECT_TRUE(penalties || !diagram);
        if (penalties) expect_correct_penalties(points, domain, request, *penalties, diagram && call != 2);
      }
    }
  }
}

TEST(DiagramPricer, AgreesWithBruteForce) { compare_with_brute_force(true); }
TEST(PackingPricer, AgreesWithBruteForce) { compare_with_brute_force(false); }

// These blocks need the wide beams. Odd ones have weights that differ from row to row and are too large for a table.
TEST(PackingPricer, AgreesWithTheDiagramOnLargerBlocks) {
  for (int seed = 0; seed < 12; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    Mip block = resource_block(random, 50, 24, 9, 300);
    for (Row& row : std::span(block.rows).first(seed % 2 == 0 ? 0 : 6)) {
      row.upper *= 20;
      for (Term& term : row.terms) term.value = 20 * term.value + random.between(0, 19);
    }
    const BlockDomain domain = random_domain(random, block, 0.05);
    const auto diagram = make_diagram_pricer(block);
    const auto packing = make_packing_pricer(block);
    ASSERT_TRUE(diagram->set_domain(domain) && packing->set_domain(domain));
    for (int call = 0; call < 3; ++call) {
      // Profits that follow the weights leave many ties to the LP.
      std::vector<double> objective = random_objective(random, block, -1, 0);
      for (const Row& row : block.rows) {
        for (const auto& [j, weight] : row.terms) objective[j] -= 100 * weight / row.upper;
      }
      const double optimum = diagram->price({objective}).value().bound;
      EXPECT_LE(packing->price({.objective = objective, .effort = PricingEffort::kHeuristic}).value().bound,
                optimum + 1e-7);
      const PricingAnswer answer = packing->price({objective}).value();
      EXPECT_NEAR(answer.bound, optimum, 1e-7);
      EXPECT_NEAR(dot(answer.points.at(0), objective), optimum, 1e-7);
      const Penalties tight = diagram->penalties({objective}).value();
      const Penalties found = packing->penalties({objective}).value();
      for (int j = 0; j < block.variable_count(); ++j) {
        EXPECT_LE(found.above_lower[j], tight.above_lower[j] + 1e-7);
        EXPECT_LE(found.below_upper[j], tight.below_upper[j] + 1e-7);
        EXPECT_GE(std::min(found.above_lower[j], found.below_upper[j]), optimum - 1e-7);
      }
    }
  }
}

TEST(DiagramPricer, KeepsAValidBoundWithinABudget) {
  int starved = 0;
  for (int seed = 0; seed < 40; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Mip block = resource_block(random, 10, 8, 5, 200);
    const BlockDomain domain = random_domain(random, block, 0.05);
    const std::vector<double> objective = random_objective(random, block, -5, -1);
    const RandomTerms cliques(random, block, 0, 12, 0, 0.6);
    starved += count_starved_answers(block, domain, enumerate_points(block, domain), {objective, cliques.terms()},
                                     make_diagram_pricer);
  }
  EXPECT_GE(starved, 40);
}

TEST(PackingPricer, KeepsAValidBoundWithinABudget) {
  int starved = 0;
  for (int seed = 0; seed < 40; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const bool small = seed % 4 != 0;
    const Mip block = small ? resource_block(random, 10, 8, 9, 150) : resource_block(random, 50, 24, 9, 300);
    const BlockDomain domain = full_domain(block);
    const std::vector<double> objective = random_objective(random, block, -10, -6);
    const std::vector<SparseVector> points = small ? enumerate_points(block, domain) : std::vector<SparseVector>{};
    starved += count_starved_answers(block, domain, points, {objective}, make_packing_pricer);
  }
  EXPECT_GE(starved, 40);
}

// A path's heaviest stable set follows from a plain recursion.
TEST(DiagramPricer, TakesALongChainOfRows) {
  constexpr int kSize = 5000;
  Random random(1);
  Mip block{std::vector<Variable>(kSize, {0, 1, 0, true}), {}};
  for (int j = 1; j < kSize; ++j) block.rows.push_back({{{j - 1, 2}, {j, 3}}, -kInfinity, 4});
  random.shuffle(block.rows);
  const std::vector<double> objective = random_objective(random, block);
  double best = 0;
  double best_before = 0;
  for (const double cost : objective) best_before = std::exchange(best, std::min(best, best_before + cost));

  const BlockDomain domain = full_domain(block);
  const auto pricer = make_diagram_pricer(block);
  ASSERT_TRUE(pricer->set_domain(domain));
  EXPECT_NEAR(pricer->price({objective}).value().bound, best, 1e-6);
  const Penalties penalties = pricer->penalties({objective}).value();
  for (int j = 0; j < kSize; ++j) EXPECT_NEAR(std::min(penalties.above_lower[j], penalties.below_upper[j]), best, 1e-6);
}

TEST(DiagramPricer, FindsTheOrderOfShuffledPeriods) {
  Random random(1);
  const Mip block = resource_block(random, 300, 100, 8, 100);
  const BlockDomain domain = full_domain(block);
  const std::vector<double> objective = random_objective(random, block);
  const auto pricer = make_diagram_pricer(block);
  ASSERT_TRUE(pricer->set_domain(domain));
  ASSERT_TRUE(pricer->price({objective}));
  EXPECT_LT(pricer->price({objective})->work, 50'000);
}

TEST(DiagramPricer, DeclinesWhatItCannotDo) {
  EXPECT_FALSE(make_diagram_pricer({{{0, 2, 0, true}}, {}}));
  Random random(1);
  const Mip block = resource_block(random, 100, 30, 20, 600);
  const BlockDomain domain = full_domain(block);
  const std::vector<double> objective = random_objective(random, block);
  const auto pricer = make_diagram_pricer(block);
  ASSERT_TRUE(pricer->set_domain(domain));
  EXPECT_FALSE(pricer->price({objective}));
  EXPECT_FALSE(pricer->set_domain(domain));
}

}  // namespace
}  // namespace cleave::testing
